new File(basedir, 'src/texts/latin.sound').setText('caf\u00e9', 'ISO-8859-1')
new File(basedir, 'src/texts/right.sound.langbox').text = 'damaged'
return true
