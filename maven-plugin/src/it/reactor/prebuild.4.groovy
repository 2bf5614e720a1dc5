// The installed jar keeps the file's old name, so reading it too would declare the grammar twice.
context.edit('library/grammars/Order.compose', 'first', 'second')
assert new File(basedir, 'library/grammars/Order.compose').renameTo(new File(basedir, 'library/grammars/Moved.compose'))
context.edit('library/src/test/compose/Sample.compose', 'first', 'second')
return true
