# Subfield p. The manual's excerpts do not list these codes. They and their meanings come from BISIS,
# a Serbian system with a derived format, so the list is open: it labels a code and never rejects one.
name: availability
sources: { sl: model, bg: model, sr: model, en: secondary }
title:
  labels: { sl: dostopnost, bg: достъпност, sr: доступност, en: availability }
  sources: { sl: model, bg: model, sr: model, en: model }
open: true
codes:
  - code: "1"
    name: up-to-seven-days
    labels: { sl: izposoja do 7 dni, bg: заемане до 7 дни, sr: позајмица до 7 дана, en: loan up to 7 days }
  - code: "2"
    name: seven-days
    labels: { sl: izposoja za 7 dni, bg: заемане за 7 дни, sr: позајмица на 7 дана, en: loan for 7 days }
  - code: "3"
    name: fourteen-days
    labels: { sl: izposoja za 14 dni, bg: заемане за 14 дни, sr: позајмица на 14 дана, en: loan for 14 days }
  - code: "4"
    name: reading-room
    labels: { sl: v čitalnici, bg: в читалня, sr: у читаоници, en: reading room }
  - code: "5"
    name: authors-permission
    labels:
      sl: z dovoljenjem avtorja
      bg: с разрешение на автора
      sr: уз дозволу аутора
      en: with the author's permission
  - code: "6"
    name: content-unavailable
    labels:
      sl: vsebina ni dostopna
      bg: съдържанието е недостъпно
      sr: садржај није доступан
      en: content unavailable
  - code: "7"
    name: archive-copy
    labels: { sl: arhivski izvod, bg: архивен екземпляр, sr: архивски примерак, en: archive copy }
