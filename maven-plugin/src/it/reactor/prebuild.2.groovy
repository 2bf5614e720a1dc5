// Nothing has been generated or installed yet.
assert new File(basedir, 'build.log').text.contains('2 grammar cases passed')
