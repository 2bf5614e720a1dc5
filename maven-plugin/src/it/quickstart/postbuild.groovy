def readme = new File(basedir, 'README.md').readLines()
def promised = readme.dropWhile { !it.startsWith('$ mvn') }.drop(1).takeWhile { it != '```' }
assert promised.any { it.startsWith('box:') }
assert new File(basedir, 'build.log').readLines().join('\n').contains(promised.join('\n'))
