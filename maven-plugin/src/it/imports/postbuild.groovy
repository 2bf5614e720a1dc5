// Maven 4 puts a prefix before each line that a program prints.
def log = new File(basedir, 'build.log').readLines()*.minus('[INFO] [stdout] ')
['cups: 12', 'module: app', "library's own: 6", '[INFO] 1 grammar case passed'].each { line ->
  assert log.count(line) == 2
}
assert !log.any { it.contains('langbox') && it.contains('thread-safe') }
assert !log.any { it.contains('No .compose files') }

// The second build's edit of the import reached the importer, which has a point of its own in it.
assert new File(basedir, 'application/target/generated-sources/langbox/app/Order.java').text.contains(' sweet()')
assert new File(basedir, 'application/target/classes/app/Order$Extra$Box.class').exists()
assert !new File(basedir, 'library/target/classes/lib/drinks/Order$Extra$Box.class').exists()
assert new File(basedir, 'library/target/test-classes/lib/trial/Tray.tables').exists()

def entries = { module ->
  new java.util.zip.ZipFile(new File(basedir, "${module}/target/${module}-1.jar")).withCloseable { jar ->
    jar.entries().toList()*.name.findAll { !it.endsWith('/') }
  }
}
assert entries('library').findAll { it.endsWith('.compose') } == ['META-INF/langbox/lib.drinks/Order.compose']
assert entries('application').findAll { it.endsWith('.compose') } == ['META-INF/langbox/app/Notes.compose']
assert entries('library').intersect(entries('application')).sort() == ['META-INF/MANIFEST.MF', 'module-info.class']
