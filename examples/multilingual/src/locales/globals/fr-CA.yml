nav:
  label: Principale
  skip: Aller au contenu
  languages: Langue
  lamps: Lampes
  news: Nouvelles
  support: Soutien
  allNews: Toutes les nouvelles
  feed: Fil de nouvelles
footer: Sola fabrique des lampes qui se réparent.
