assert new File(localRepositoryPath, 'test/reactor').deleteDir()

context.generated = { new File(basedir, 'application/target/generated-sources/langbox/app/Order.java').text }
context.edit = { String path, String from, String to ->
  def file = new File(basedir, path)
  assert file.text.contains(from)
  file.text = file.text.replace(from, to)
}
return true
