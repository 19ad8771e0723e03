eyebrow: Faites pour durer
title: Une lumière douce, pour très longtemps
lead: Trois lampes d’acier, de verre et d’argile. Sans application, sans colle, et chaque pièce se remplace à la maison.
action: Voir les lampes
why: Pourquoi elles durent
features:
  - title: Heures de lumière
    text: Plus de trente ans de soirées, sans scintillement, à toute intensité.
  - title: Pour changer une pièce
    text: Un seul tournevis ouvre tout, et chaque pièce reste en stock.
  - title: De matière recyclée
    text: L’acier et le verre ont déjà eu une vie, et pourront en avoir une autre.
