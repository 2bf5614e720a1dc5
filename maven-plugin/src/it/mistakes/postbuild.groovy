def log = new File(basedir, 'build.log').readLines()
assert log.count { it.contains('Broken.compose:[4,17]') } == 1
assert log.count { it.contains('Broken.compose:[5,22]') } == 1

def shown = log.findIndexOf { it.contains('first:Unheard') }
assert log[shown].startsWith('[ERROR]')
assert log[shown + 1].indexOf('^') == log[shown].indexOf('Unheard')

assert log.any { it.contains('2 errors in .compose files') }
assert !log.any { it =~ /^\s+at [\w.$]+/ }
assert !new File(basedir, 'target/generated-sources').exists()

assert log.any { it.startsWith('[WARNING] No .compose files in') }
assert log.any { it.contains('give each execution an outputDirectory of its own') }
