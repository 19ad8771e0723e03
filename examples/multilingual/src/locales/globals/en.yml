nav:
  label: Main
  skip: Skip to the content
  languages: Language
  lamps: Lamps
  news: News
  support: Support
  allNews: All news
  feed: News feed
footer: Sola makes lamps that can be mended.
