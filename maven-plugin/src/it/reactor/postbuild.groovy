// No generating goal had seen this edit.
assert new File(basedir, 'application/target/langbox/report.html').text.contains('cocoa')
