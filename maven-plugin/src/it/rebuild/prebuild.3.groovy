assert context.times.findAll { file, time -> file.lastModified() != time }.isEmpty()

new File(basedir, 'target/generated-sources/langbox/words/Before.txt').text = 'Not generated.'
def source = new File(basedir, 'src/main/compose/Words.compose')
new File(source.parentFile, 'Renamed.compose').text =
    source.text.replace('Before', 'After').replace('OldRule', 'NewRule')
assert source.delete()
