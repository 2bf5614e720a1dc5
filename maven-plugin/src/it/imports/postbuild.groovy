assert new File(basedir, 'build.log').readLines().contains('cups: 12')

def packed = { module ->
  new java.util.zip.ZipFile(new File(basedir, "${module}/target/${module}-1.jar")).withCloseable { jar ->
    jar.entries().toList()*.name.findAll { it.endsWith('.compose') }
  }
}
assert packed('library') == ['META-INF/langbox/lib.drinks/Order.compose']
assert packed('application') == ['META-INF/langbox/app/Notes.compose']
