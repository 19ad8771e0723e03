brand: Sola
email: hello@example.com
menu: [lamps, news, support]
# Shorter names for the language switcher, where a locale's own is long.
languages:
  fr-CA: Français
