# What `comarc claims` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-claims
    labels:
      en: 'List what each title lacks over its whole run, to claim it from the supplier'
      sl: 'Za vsak naslov našteje, kaj manjka v vseh letnikih, za reklamacijo pri dobavitelju'
      bg: 'Изброява какво липсва във всички годишнини на всяко заглавие, за рекламация към доставчика'
      sr: 'За сваки наслов набраја шта недостаје у свим годиштима, ради рекламације добављачу'
