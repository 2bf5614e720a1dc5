def names = []
new File(basedir, 'target').eachFileRecurse { names << it.name }
assert names.containsAll(['After$Greeting.class', 'After.tables', 'Steady$NewRule.class'])
assert names.findAll { it =~ /Before|OldRule|Words/ } == ['Before.txt']
assert new File(basedir, 'build.log').readLines().count('[INFO] Generated files are up to date') == 1
