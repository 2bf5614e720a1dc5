def imported = new File(basedir, 'library/src/main/compose/Order.compose')
imported.setText(imported.getText('UTF-8').replace('Number', 'Count').replace('"sugar"', 'sweet:"sugar"'), 'UTF-8')
return true
