nav:
  label: Principal
  skip: Saltar al contenido
  languages: Idioma
  lamps: Lámparas
  news: Noticias
  support: Ayuda
  allNews: Todas las noticias
  feed: Canal de noticias
footer: Sola fabrica lámparas que se pueden reparar.
