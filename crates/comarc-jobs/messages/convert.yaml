# What `comarc convert` alone says, starting with its help.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: about-convert
    labels:
      en: 'Write the same records in another carrier, as UTF-8'
      sl: 'Iste zapise zapiše v drugem formatu, v UTF-8'
      bg: 'Записва същите записи в друг формат, в UTF-8'
      sr: 'Исте записе записује у другом формату, у UTF-8'
  - name: flag-convert-to
    labels:
      en: 'The carrier to write: {values}; json is MARC-in-JSON, a record a line'
      sl: 'Izhodni format: {values}; json je MARC-in-JSON, z enim zapisom v vrstici'
      bg: 'Изходен формат: {values}; json е MARC-in-JSON, по един запис на ред'
      sr: 'Излазни формат: {values}; json је MARC-in-JSON, по један запис у реду'
