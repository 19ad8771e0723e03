slug: soutien
title: Soutien
lead: La plupart des pannes se réparent en quelques minutes.
contact: Écrivez-nous
questions:
  - question: Comment obtenir une pièce de rechange?
    answer: Indiquez-nous la lampe et la pièce. Sous garantie, c’est gratuit.
  - question: La lampe fonctionnera-t-elle dans mon pays?
    answer: Oui. Chacune accepte de 100 à 240 volts et est livrée avec la fiche de votre choix.
  - question: Puis-je la retourner?
    answer: Dans les 60 jours, peu importe la raison. Nous payons l’envoi.
