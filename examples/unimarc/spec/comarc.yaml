# Subfield a of field 100 in IFLA's UNIMARC format for bibliographic records. The codes and their
# positions are the format's; the labels are this project's own, and model-labelled.
title: UNIMARC
languages:
  - { tag: en, name: English }
