def readme = new File(basedir, 'README.md').readLines()
def promised = readme.dropWhile { !it.startsWith('$ mvn') }.drop(1).takeWhile { it != '```' }
assert promised.any { it.startsWith('box:') }
// Maven 4 puts a prefix before each line that a program prints.
assert new File(basedir, 'build.log').readLines()*.minus('[INFO] [stdout] ').join('\n').contains(promised.join('\n'))
