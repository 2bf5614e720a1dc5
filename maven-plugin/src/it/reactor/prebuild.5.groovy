assert context.generated().contains(' second()')
assert new File(basedir, 'application/target/generated-test-sources/langbox/app/trial/Trial.java').text.contains(' second()')

context.edit('library/grammars/Moved.compose', '"tea"', '"cocoa"')
return true
