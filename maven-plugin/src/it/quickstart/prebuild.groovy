def sample = new File(quickstart).canonicalFile.toPath()
sample.toFile().eachFileRecurse(groovy.io.FileType.FILES) { file ->
  def path = sample.relativize(file.toPath())
  if (!path.startsWith('target')) {
    def copy = basedir.toPath().resolve(path).toFile()
    copy.parentFile.mkdirs()
    copy.bytes = file.bytes
  }
}
assert new File(basedir, 'pom.xml').text.contains("<langbox.version>${version}<")
