lamps:
  luna: { name: Luna }
  arc: { name: Arc }
  alto: { name: Alto }
