def times = [:]
new File(basedir, 'target').eachFileRecurse(groovy.io.FileType.FILES) { file ->
  if (file.name =~ /\.(java|class|tables|compose)$|^(stamp|ledger)$/) {
    times[file] = file.lastModified()
  }
}
assert times.keySet()*.name.containsAll(['Before.java', 'Before.tables', 'Steady$OldRule.class'])
context.times = times
return true
