name: modification
sources: { en: model }
title: { labels: { en: a mark of whether the record was modified } }
codes:
  - { code: "0", name: unmodified, labels: { en: transcribed as it stands } }
  - { code: "1", name: modified, labels: { en: some characters could not be transcribed } }
  - { code: " ", name: not-given, labels: { en: not given } }
