name: tie
rules:
  - { name: tie, is: '{ any - "!" } "!" [ "]" ]' }
