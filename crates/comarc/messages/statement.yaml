# The words of a holdings statement, which readers see in a catalogue.
sources: { sl: model, bg: model, sr: model, en: model }
messages:
  - name: statement-lacking
    labels:
      en: 'lacking: {issues}'
      sl: 'manjka: {issues}'
      bg: 'липсва: {issues}'
      sr: 'недостаје: {issues}'
  - name: statement-perhaps-lacking
    labels:
      en: 'perhaps lacking: {issues}'
      sl: 'morda manjka: {issues}'
      bg: 'може би липсва: {issues}'
      sr: 'можда недостаје: {issues}'
  - name: statement-issues
    labels:
      en: 'no. {issues}'
      sl: 'št. {issues}'
      bg: 'бр. {issues}'
      sr: 'бр. {issues}'
  - name: statement-some-issues
    labels:
      en: some issues
      sl: nekaj številk
      bg: част от броевете
      sr: део бројева
  - name: statement-unnamed-volume
    labels:
      en: holdings with no volume number or year
      sl: zaloga brez oznake letnika in leta
      bg: фонд без означение на годишнина и година
      sr: фонд без ознаке годишта и године
