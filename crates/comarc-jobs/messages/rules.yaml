# What `comarc rules` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-rules
    labels:
      en: 'Show what a rule means, with a wrong and a right example'
      sl: 'Razloži pravilo z napačnim in pravilnim primerom'
      bg: 'Обяснява правило с грешен и с правилен пример'
      sr: 'Објашњава правило, уз погрешан и исправан пример'
  - name: flag-rule
    labels:
      en: 'The rule to show [default: all]'
      sl: 'Pravilo, ki naj se prikaže [privzeto: vsa]'
      bg: 'Правилото, което да се покаже [по подразбиране: всички]'
      sr: 'Правило које треба приказати [подразумевано: сва]'
