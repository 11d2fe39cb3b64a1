# Element o of subfield g.
name: physical-form
sources: { sl: manual, bg: manual, sr: model, en: model }
title:
  labels: { sl: oznaka fizične oblike, bg: физическа форма, sr: ознака физичког облика, en: physical form }
note:
  labels:
    sl: Obliko navadno pove bibliografski opis; v 996/997 jo navedemo, kadar en zapis zajema več oblik, pri kompletih pa vedno. Oblika vodilne enote velja za ves komplet.
    bg: Обикновено формата личи от библиографското описание; в 996/997 се посочва, когато един запис обхваща няколко форми, а при комплекти – винаги. Формата на водещата единица важи за целия комплект.
    sr: Облик се обично види из библиографског описа; у 996/997 наводи се када један запис обухвата више облика, а код комплета увек. Облик водеће јединице важи за цео комплет.
    en: The bibliographic description usually gives the form; 996/997 gives it when one record covers several forms, and always for sets. The lead unit's form holds for the whole set.
  sources: { sl: model, bg: model }
attributes:
  - name: marc21
    type: text
    description: Its counterpart in MARC 21 holdings, the whole of field 007. The mapping is this project's own, and model-labelled.
  - name: marc21-fit
    type: fit
    description: How close its counterpart in MARC 21 holdings is.
groups:
  - name: text
    labels: { sl: tekstovno gradivo, bg: текст – физически характеристики, sr: текстуална грађа, en: text }
  - name: projected
    labels:
      sl: projekcijsko gradivo, videoposnetki in film
      bg: видеоматериали
      sr: пројекциона грађа, видео-снимци и филм
      en: projected material, video recordings and film
  - name: graphic
    labels: { sl: slikovno gradivo, bg: графични материали, sr: сликовна грађа, en: graphic material }
  - name: object
    labels:
      sl: tridimenzionalni umetni izdelki in realni predmeti
      bg: триизмерни артефакти и предмети
      sr: тродимензионални артефакти и реални предмети
      en: three-dimensional artefacts and realia
  - name: cartographic
    labels: { sl: kartografsko gradivo, bg: картографски материали, sr: картографска грађа, en: cartographic material }
  - name: printed-music
    labels: { sl: muzikalije, bg: нотни издания, sr: музикалије, en: notated music }
  - name: non-musical-sound
    labels:
      sl: zvočni posnetki – neglasbene izvedbe
      bg: звукозаписи – немузикални изпълнения
      sr: звучни снимци – немузичка извођења
      en: sound recordings – non-musical
  - name: musical-sound
    labels:
      sl: zvočni posnetki – glasbene izvedbe
      bg: звукозаписи – музикални изпълнения
      sr: звучни снимци – музичка извођења
      en: sound recordings – musical
  - name: microform
    labels: { sl: mikrooblike, bg: микроформи, sr: микрооблици, en: microforms }
  - name: computer-file
    labels:
      sl: računalniške datoteke
      bg: електронни ресурси (компютърни файлове)
      sr: рачунарске датотеке
      en: computer files
codes:
  - code: "ad"
    name: large-print
    group: text
    labels: { sl: povečani tisk, bg: едър шрифт, sr: увећана штампа, en: large print }
    sources: { sr: secondary } # COMARC/B, field 106
    attributes: { marc21: "tb", marc21-fit: exact }
  - code: "ae"
    name: newspaper-format
    group: text
    labels: { sl: format časnika, bg: вестникарски шрифт, sr: формат новина, en: newspaper format }
    sources: { sr: secondary } # COMARC/B, field 106
    attributes: { marc21: "tz", marc21-fit: broader }
  - code: "af"
    name: braille-or-moon
    group: text
    labels:
      sl: Braillova ali Moonova pisava
      bg: Брайлов и други шрифтове за слепи
      sr: Брајево или Муново писмо
      en: Braille or Moon script
    sources: { sr: secondary } # COMARC/B, field 106
    attributes: { marc21: "fu |||||||", marc21-fit: broader }
  - code: "aj"
    name: mini-print
    group: text
    labels: { sl: minitisk, bg: умален шрифт, sr: миништампа, en: mini-print }
    sources: { sr: secondary } # COMARC/B, field 106
    attributes: { marc21: "tz", marc21-fit: broader }
  - code: "ar"
    name: regular-print
    group: text
    labels: { sl: običajni tisk, bg: нормален шрифт, sr: уобичајена штампа, en: regular print }
    sources: { sr: secondary } # COMARC/B, field 106
    attributes: { marc21: "ta", marc21-fit: exact }
  - code: "b"
    name: manuscript
    group: text
    labels: { sl: rokopis, bg: ръкопис, sr: рукопис, en: manuscript }
    sources: { sr: secondary } # COMARC/B, field 106
    attributes: { marc21: "tz", marc21-fit: broader }
  - code: "gaa"
    name: film-reel
    group: projected
    labels: { sl: filmski zvitek (kolut), bg: филм на ролки, sr: филмска ролна (колут), en: film reel }
    attributes: { marc21: "mr ||||||||||||||||||||", marc21-fit: exact }
  - code: "gab"
    name: film-cartridge
    group: projected
    labels:
      sl: filmska kaseta (brezkončni trak)
      bg: филм в кутия
      sr: филмска касета (бескрајна трака)
      en: film cartridge (endless loop)
    attributes: { marc21: "mc ||||||||||||||||||||", marc21-fit: exact }
  - code: "gac"
    name: film-cassette
    group: projected
    labels: { sl: filmska kaseta, bg: филм в касета, sr: филмска касета, en: film cassette }
    attributes: { marc21: "mf ||||||||||||||||||||", marc21-fit: exact }
  - code: "gad"
    name: other-film
    group: projected
    labels: { sl: druga oblika filma, bg: друг вид филм, sr: други облик филма, en: other form of film }
    attributes: { marc21: "mz ||||||||||||||||||||", marc21-fit: exact }
  - code: "gbg"
    name: filmstrip-cartridge
    group: projected
    labels:
      sl: diafilm v kaseti (brezkončni trak)
      bg: диафилми в кутия
      sr: дијафилм у касети (бескрајна трака)
      en: filmstrip cartridge (endless loop)
    attributes: { marc21: "gc ||||||", marc21-fit: exact }
  - code: "gbh"
    name: filmslip
    group: projected
    labels: { sl: odrezek filma (sličica), bg: кадър, sr: исечак филма (сличица), en: filmslip (frame) }
    attributes: { marc21: "gd ||||||", marc21-fit: exact }
  - code: "gbi"
    name: other-filmstrip
    group: projected
    labels: { sl: druga oblika diafilma, bg: друг вид диафилм, sr: други облик дијафилма, en: other form of filmstrip }
    attributes: { marc21: "gf ||||||", marc21-fit: exact }
  - code: "gbj"
    name: filmstrip-roll
    group: projected
    labels: { sl: diafilm v zvitku, bg: диафилм на ролка, sr: дијафилм у ролни, en: filmstrip roll }
    attributes: { marc21: "go ||||||", marc21-fit: exact }
  - code: "gbk"
    name: slide
    group: projected
    labels:
      sl: diapozitiv, komplet diapozitivov, stereograf
      bg: диапозитив, комплект диапозитиви, стереограф
      sr: дијапозитив, комплет дијапозитива, стереограф
      en: slide, slide set, stereograph
    attributes: { marc21: "gs ||||||", marc21-fit: exact }
  - code: "gbl"
    name: transparency
    group: projected
    labels: { sl: prosojnica, bg: прозрачно фолио, sr: провидна фолија, en: transparency }
    attributes: { marc21: "gt ||||||", marc21-fit: exact }
  - code: "gca"
    name: video-cartridge
    group: projected
    labels:
      sl: videokaseta (brezkončni trak)
      bg: видеокартридж
      sr: видео-касета (бескрајна трака)
      en: video cartridge (endless loop)
    attributes: { marc21: "vc ||||||", marc21-fit: exact }
  - code: "gcb"
    name: videodisc
    group: projected
    labels: { sl: videoplošča, bg: видеодиск, sr: видео-диск, en: videodisc }
    attributes: { marc21: "vd ||||||", marc21-fit: exact }
  - code: "gcc"
    name: videocassette
    group: projected
    labels: { sl: videokaseta, bg: видеокасета, sr: видео-касета, en: videocassette }
    attributes: { marc21: "vf ||||||", marc21-fit: exact }
  - code: "gcd"
    name: video-reel
    group: projected
    labels: { sl: videotrak v zvitku (kolut), bg: видеоролка, sr: видео-трака у ролни (колут), en: videotape reel }
    attributes: { marc21: "vr ||||||", marc21-fit: exact }
  - code: "gce"
    name: electronic-video-recording
    group: projected
    labels:
      sl: elektronski videoposnetek (EVR)
      bg: електронен видеозапис (EVR)
      sr: електронски видео-снимак (EVR)
      en: electronic video recording (EVR)
    attributes: { marc21: "vz ||||||", marc21-fit: broader }
  - code: "gcbk"
    name: video-dvd
    group: projected
    labels: { sl: video DVD, bg: видео DVD, sr: видео DVD, en: video DVD }
    attributes: { marc21: "vd |v||||", marc21-fit: exact }
  - code: "gcbl"
    name: blu-ray
    group: projected
    labels: { sl: Blu-ray, bg: Blu-ray, sr: Blu-ray, en: Blu-ray }
    attributes: { marc21: "vd |s||||", marc21-fit: exact }
  - code: "ka"
    name: collage
    group: graphic
    labels: { sl: kolaž, bg: колаж, sr: колаж, en: collage }
    attributes: { marc21: "kc |||", marc21-fit: exact }
  - code: "kb"
    name: drawing
    group: graphic
    labels: { sl: risba, bg: чертеж, sr: цртеж, en: drawing }
    attributes: { marc21: "kd |||", marc21-fit: exact }
  - code: "kc"
    name: painting
    group: graphic
    labels: { sl: slika, bg: рисунок (скица), sr: слика, en: painting }
    attributes: { marc21: "ke |||", marc21-fit: exact }
  - code: "kd"
    name: photomechanical-reproduction
    group: graphic
    labels:
      sl: fotomehanska reprodukcija
      bg: фотомеханична репродукция
      sr: фотомеханичка репродукција
      en: photomechanical reproduction
    attributes: { marc21: "kf |||", marc21-fit: exact }
  - code: "ke"
    name: photonegative
    group: graphic
    labels: { sl: fotonegativ, bg: фотонегатив, sr: фото-негатив, en: photonegative }
    attributes: { marc21: "kg |||", marc21-fit: exact }
  - code: "kf"
    name: photoprint
    group: graphic
    labels: { sl: fotoodtis, bg: фотопечат, sr: фото-отисак, en: photoprint }
    attributes: { marc21: "kh |||", marc21-fit: exact }
  - code: "kh"
    name: picture
    group: graphic
    labels: { sl: podoba, bg: визуално изображение, sr: ликовни приказ, en: picture }
    attributes: { marc21: "ki |||", marc21-fit: exact }
  - code: "ki"
    name: print
    group: graphic
    labels: { sl: grafični odtis, bg: отпечатък, sr: графички отисак, en: print }
    attributes: { marc21: "kj |||", marc21-fit: exact }
  - code: "kk"
    name: technical-drawing
    group: graphic
    labels: { sl: tehnična risba, bg: технически чертеж, sr: технички цртеж, en: technical drawing }
    attributes: { marc21: "kl |||", marc21-fit: exact }
  - code: "kaa"
    name: architectural-drawing
    group: graphic
    labels: { sl: arhitekturna risba, bg: архитектурен чертеж, sr: архитектонски цртеж, en: architectural drawing }
    attributes: { marc21: "kl |||", marc21-fit: broader }
  - code: "kab"
    name: cover
    group: graphic
    labels: { sl: "platnice, ovitek", bg: обвивка на библиографската единица, sr: "корице, омот", en: "cover, jacket" }
    attributes: { marc21: "kz |||", marc21-fit: broader }
  - code: "kac"
    name: sticker
    group: graphic
    labels: { sl: nalepka, bg: етикет (стикер), sr: налепница, en: sticker }
    attributes: { marc21: "kz |||", marc21-fit: broader }
  - code: "kad"
    name: poster
    group: graphic
    labels: { sl: plakat, bg: плакат, sr: плакат, en: poster }
    attributes: { marc21: "kk |||", marc21-fit: exact }
  - code: "kae"
    name: postcard
    group: graphic
    labels: { sl: razglednica, bg: пощенска картичка, sr: разгледница, en: postcard }
    attributes: { marc21: "kp |||", marc21-fit: exact }
  - code: "kaf"
    name: greeting-card
    group: graphic
    labels: { sl: voščilnica, bg: поздравителна картичка, sr: честитка, en: greeting card }
    attributes: { marc21: "kz |||", marc21-fit: broader }
  - code: "kag"
    name: chart
    group: graphic
    labels: { sl: tabela (diagram), bg: "таблица, табло, схема", sr: табела (дијаграм), en: chart (diagram) }
    attributes: { marc21: "kn |||", marc21-fit: exact }
  - code: "kah"
    name: playing-cards
    group: graphic
    labels: { sl: igralne karte, bg: карти за игра, sr: карте за играње, en: playing cards }
    attributes: { marc21: "kz |||", marc21-fit: broader }
  - code: "kai"
    name: flash-card
    group: graphic
    labels: { sl: učni list, bg: учебна показна карта, sr: наставни лист, en: flash card }
    attributes: { marc21: "ko |||", marc21-fit: exact }
  - code: "kaj"
    name: ephemera
    group: graphic
    labels:
      sl: efemerno slikovno gradivo
      bg: графични материали за краткотрайно използване
      sr: ефемерна сликовна грађа
      en: graphic ephemera
    attributes: { marc21: "kz |||", marc21-fit: broader }
  - code: "raa"
    name: teaching-aid
    group: object
    labels: { sl: učilo, bg: учебни помагала, sr: наставно средство, en: teaching aid }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rab"
    name: laboratory-and-construction-kits
    group: object
    labels:
      sl: laboratorijske in konstrukcijske garniture
      bg: лабораторни и конструкторски материали
      sr: лабораторијски и конструкциони комплети
      en: laboratory and construction kits
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rac"
    name: specimens
    group: object
    labels:
      sl: vzorci, primerki (biološki itd.)
      bg: образци, мостри, експонати (биологични и др.)
      sr: узорци, примерци (биолошки итд.)
      en: samples, specimens (biological etc.)
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rad"
    name: fauna
    group: object
    labels: { sl: živalstvo, bg: фауна, sr: животињски свет, en: fauna }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rae"
    name: flora
    group: object
    labels: { sl: rastlinstvo, bg: флора, sr: биљни свет, en: flora }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "raf"
    name: minerals
    group: object
    labels: { sl: minerali, bg: минерали, sr: минерали, en: minerals }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rag"
    name: microscope-slides
    group: object
    labels:
      sl: mikroskopski preparati
      bg: микроскопски препарати
      sr: микроскопски препарати
      en: microscope slides
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rah"
    name: jigsaw-puzzles
    group: object
    labels: { sl: sestavljanke (igrače), bg: пъзли, sr: слагалице (играчке), en: jigsaw puzzles }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rai"
    name: tools-and-equipment
    group: object
    labels: { sl: orodje in oprema, bg: инструменти и оборудване, sr: алат и опрема, en: tools and equipment }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "raj"
    name: weapons
    group: object
    labels: { sl: orožje, bg: оръжия, sr: оружје, en: weapons }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rak"
    name: containers
    group: object
    labels: { sl: embalaža, bg: контейнери, sr: амбалажа, en: containers }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "ral"
    name: furniture
    group: object
    labels: { sl: pohištvo, bg: мебели, sr: намештај, en: furniture }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "ram"
    name: vehicles
    group: object
    labels: { sl: prevozna sredstva, bg: превозни средства, sr: превозна средства, en: vehicles }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "ran"
    name: textiles
    group: object
    labels: { sl: tekstilni izdelki, bg: текстилни материали, sr: текстилни производи, en: textiles }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rao"
    name: clothing
    group: object
    labels: { sl: oblačila, bg: облекло, sr: одећа, en: clothing }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rap"
    name: games
    group: object
    labels:
      sl: družabne in športne igre
      bg: игри и развлечения
      sr: друштвене и спортске игре
      en: parlour and sports games
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "raq"
    name: toys
    group: object
    labels: { sl: igrače, bg: играчки, sr: играчке, en: toys }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rar"
    name: dolls
    group: object
    labels: { sl: punčke, bg: кукли, sr: лутке, en: dolls }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "ras"
    name: models
    group: object
    labels: { sl: modeli, bg: модели, sr: модели, en: models }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rat"
    name: model-kits
    group: object
    labels: { sl: modeli za sestavljanje, bg: образци за моделиране, sr: модели за састављање, en: model kits }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rba"
    name: dioramas
    group: object
    labels: { sl: diorame, bg: диорами, sr: диораме, en: dioramas }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbb"
    name: replicas
    group: object
    labels:
      sl: replike (kopije/reprodukcije umetniških del)
      bg: копие / репродукция на художествено произведение
      sr: реплике (копије/репродукције уметничких дела)
      en: replicas (copies or reproductions of works of art)
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbc"
    name: sculptures
    group: object
    labels: { sl: skulpture (kipi), bg: скулптури, sr: скулптуре (кипови), en: sculptures (statues) }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbd"
    name: decorative-objects
    group: object
    labels: { sl: okrasni predmeti, bg: декоративни предмети, sr: украсни предмети, en: decorative objects }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbe"
    name: industrial-products
    group: object
    labels:
      sl: industrijski izdelki
      bg: индустриална продукция
      sr: индустријски производи
      en: industrial products
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbf"
    name: machines
    group: object
    labels: { sl: stroji, bg: машини, sr: машине, en: machines }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbg"
    name: coins
    group: object
    labels: { sl: kovanci, bg: монети, sr: ковани новац, en: coins }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbh"
    name: medals
    group: object
    labels: { sl: medalje, bg: медали, sr: медаље, en: medals }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbi"
    name: jewellery
    group: object
    labels: { sl: nakit, bg: бижутерия, sr: накит, en: jewellery }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "rbj"
    name: artefacts
    group: object
    labels: { sl: artefakti, bg: артефакти, sr: артефакти, en: artefacts }
    attributes: { marc21: "zz", marc21-fit: none }
  - code: "ea"
    name: atlas
    group: cartographic
    labels: { sl: atlas, bg: атлас, sr: атлас, en: atlas }
    attributes: { marc21: "ad |||||", marc21-fit: exact }
  - code: "eb"
    name: diagram
    group: cartographic
    labels: { sl: diagram, bg: диаграма, sr: дијаграм, en: diagram }
    attributes: { marc21: "ag |||||", marc21-fit: exact }
  - code: "ec"
    name: globe
    group: cartographic
    labels: { sl: globus, bg: глобус, sr: глобус, en: globe }
    attributes: { marc21: "du |||", marc21-fit: exact }
  - code: "ed"
    name: map
    group: cartographic
    labels: { sl: zemljevid, bg: географска карта, sr: географска карта, en: map }
    attributes: { marc21: "aj |||||", marc21-fit: exact }
  - code: "ee"
    name: cartographic-model
    group: cartographic
    labels: { sl: model, bg: модел, sr: модел, en: model }
    attributes: { marc21: "aq |||||", marc21-fit: exact }
  - code: "ef"
    name: profile
    group: cartographic
    labels: { sl: profil, bg: профил, sr: профил, en: profile }
    attributes: { marc21: "ak |||||", marc21-fit: exact }
  - code: "eg"
    name: remote-sensing-image
    group: cartographic
    labels: { sl: daljinski posnetek, bg: дистанционна снимка, sr: даљински снимак, en: remote-sensing image }
    attributes: { marc21: "ar |||||", marc21-fit: exact }
  - code: "eh"
    name: map-section
    group: cartographic
    labels:
      sl: del kartografske enote
      bg: част от карта
      sr: део картографске јединице
      en: section of a cartographic item
    attributes: { marc21: "as |||||", marc21-fit: exact }
  - code: "ei"
    name: birds-eye-view
    group: cartographic
    labels: { sl: pogled s ptičje perspektive, bg: изглед, sr: поглед из птичје перспективе, en: bird's-eye view }
    attributes: { marc21: "ay |||||", marc21-fit: exact }
  - code: "ej"
    name: plan
    group: cartographic
    labels: { sl: načrt, bg: план, sr: план, en: plan }
    attributes: { marc21: "aj |||||", marc21-fit: broader }
  - code: "f"
    name: manuscript-cartographic
    group: cartographic
    labels:
      sl: kartografsko gradivo, rokopis
      bg: картографски документ, ръкопис
      sr: картографска грађа, рукопис
      en: cartographic material, manuscript
    attributes: { marc21: "au |||||", marc21-fit: broader }
  - code: "c"
    name: printed-music
    group: printed-music
    labels:
      sl: muzikalije, tiskane
      bg: музикални, печатни документи
      sr: музикалије, штампане
      en: notated music, printed
    attributes: { marc21: "qu", marc21-fit: broader }
  - code: "d"
    name: manuscript-music
    group: printed-music
    labels:
      sl: muzikalije, rokopis
      bg: музикални, ръкописи
      sr: музикалије, рукопис
      en: notated music, manuscript
    attributes: { marc21: "qu", marc21-fit: broader }
  - code: "ia"
    name: non-musical-disc
    group: non-musical-sound
    labels: { sl: gramofonska plošča, bg: плоча, sr: грамофонска плоча, en: gramophone record }
    attributes: { marc21: "sd |||||||||||", marc21-fit: broader }
  - code: "ib"
    name: non-musical-tape-reel
    group: non-musical-sound
    labels: { sl: trak (odprti kolut), bg: лента (ролка), sr: трака (отворени колут), en: tape (open reel) }
    attributes: { marc21: "st |||||||||||", marc21-fit: broader }
  - code: "ic"
    name: non-musical-cassette
    group: non-musical-sound
    labels: { sl: trak (kaseta), bg: лента (касета), sr: трака (касета), en: tape (cassette) }
    attributes: { marc21: "ss |||||||||||", marc21-fit: broader }
  - code: "id"
    name: non-musical-cartridge
    group: non-musical-sound
    labels:
      sl: brezkončni trak (kaseta)
      bg: лента (картридж)
      sr: бескрајна трака (касета)
      en: endless tape (cartridge)
    attributes: { marc21: "sg |||||||||||", marc21-fit: broader }
  - code: "ie"
    name: non-musical-wire
    group: non-musical-sound
    labels: { sl: posnetek na žici, bg: запис върху жица, sr: снимак на жици, en: wire recording }
    attributes: { marc21: "sw |||||||||||", marc21-fit: broader }
  - code: "if"
    name: non-musical-cylinder
    group: non-musical-sound
    labels: { sl: valj, bg: цилиндър, sr: ваљак, en: cylinder }
    attributes: { marc21: "se |||||||||||", marc21-fit: broader }
  - code: "ig"
    name: non-musical-roll
    group: non-musical-sound
    labels:
      sl: mehanični glasbeni instrumenti
      bg: барабан (пианола или механичен орган)
      sr: механички музички инструменти
      en: mechanical musical instruments
    attributes: { marc21: "sq |||||||||||", marc21-fit: broader }
  - code: "ih"
    name: non-musical-film
    group: non-musical-sound
    labels: { sl: film (zvočni film), bg: филм (озвучен филм), sr: филм (звучни филм), en: film (sound film) }
    attributes: { marc21: "si |||||||||||", marc21-fit: broader }
  - code: "ii"
    name: non-musical-cd
    group: non-musical-sound
    labels: { sl: CD, bg: CD, sr: CD, en: CD }
    attributes: { marc21: "sd f||||||||||", marc21-fit: broader }
  - code: "ij"
    name: non-musical-dvd
    group: non-musical-sound
    labels: { sl: zvočni DVD, bg: DVD (звук), sr: звучни DVD, en: audio DVD }
    attributes: { marc21: "sd |||||||||||", marc21-fit: broader }
  - code: "ja"
    name: musical-disc
    group: musical-sound
    labels: { sl: gramofonska plošča, bg: плоча, sr: грамофонска плоча, en: gramophone record }
    attributes: { marc21: "sd |||||||||||", marc21-fit: broader }
  - code: "jb"
    name: musical-tape-reel
    group: musical-sound
    labels: { sl: trak (odprti kolut), bg: лента (ролка), sr: трака (отворени колут), en: tape (open reel) }
    attributes: { marc21: "st |||||||||||", marc21-fit: broader }
  - code: "jc"
    name: musical-cassette
    group: musical-sound
    labels: { sl: trak (kaseta), bg: лента (касета), sr: трака (касета), en: tape (cassette) }
    attributes: { marc21: "ss |||||||||||", marc21-fit: broader }
  - code: "jd"
    name: musical-cartridge
    group: musical-sound
    labels:
      sl: brezkončni trak (kaseta)
      bg: лента (картридж)
      sr: бескрајна трака (касета)
      en: endless tape (cartridge)
    attributes: { marc21: "sg |||||||||||", marc21-fit: broader }
  - code: "je"
    name: musical-wire
    group: musical-sound
    labels: { sl: posnetek na žici, bg: запис върху жица, sr: снимак на жици, en: wire recording }
    attributes: { marc21: "sw |||||||||||", marc21-fit: broader }
  - code: "jf"
    name: musical-cylinder
    group: musical-sound
    labels: { sl: valj, bg: цилиндър, sr: ваљак, en: cylinder }
    attributes: { marc21: "se |||||||||||", marc21-fit: broader }
  - code: "jg"
    name: musical-roll
    group: musical-sound
    labels:
      sl: mehanični glasbeni instrumenti
      bg: барабан (пианола или механичен орган)
      sr: механички музички инструменти
      en: mechanical musical instruments
    attributes: { marc21: "sq |||||||||||", marc21-fit: broader }
  - code: "jh"
    name: musical-film
    group: musical-sound
    labels: { sl: film (zvočni film), bg: филм (озвучен филм), sr: филм (звучни филм), en: film (sound film) }
    attributes: { marc21: "si |||||||||||", marc21-fit: broader }
  - code: "ji"
    name: musical-cd
    group: musical-sound
    labels: { sl: CD, bg: CD, sr: CD, en: CD }
    attributes: { marc21: "sd f||||||||||", marc21-fit: broader }
  - code: "jj"
    name: musical-dvd
    group: musical-sound
    labels: { sl: zvočni DVD, bg: DVD (звук), sr: звучни DVD, en: audio DVD }
    attributes: { marc21: "sd |||||||||||", marc21-fit: broader }
  - code: "aga"
    name: aperture-card
    group: microform
    labels: { sl: aperturna kartica, bg: апертурна карта, sr: апертурна картица, en: aperture card }
    attributes: { marc21: "ha ||||||||||", marc21-fit: exact }
  - code: "agb"
    name: microfilm-cartridge
    group: microform
    labels:
      sl: mikrofilmska kaseta (brezkončni trak)
      bg: микрокартридж
      sr: микрофилмска касета (бескрајна трака)
      en: microfilm cartridge (endless loop)
    attributes: { marc21: "hb ||||||||||", marc21-fit: exact }
  - code: "agc"
    name: microfilm-cassette
    group: microform
    labels: { sl: mikrofilmska kaseta, bg: касетен микрофилм, sr: микрофилмска касета, en: microfilm cassette }
    attributes: { marc21: "hc ||||||||||", marc21-fit: exact }
  - code: "agd"
    name: microfilm-reel
    group: microform
    labels: { sl: kolut mikrofilma, bg: ролфилм, sr: колут микрофилма, en: microfilm reel }
    attributes: { marc21: "hd ||||||||||", marc21-fit: exact }
  - code: "age"
    name: microfiche
    group: microform
    labels: { sl: mikrofiš, bg: микрофиши, sr: микрофиш, en: microfiche }
    attributes: { marc21: "he ||||||||||", marc21-fit: exact }
  - code: "agf"
    name: microfiche-cassette
    group: microform
    labels: { sl: kaseta z mikrofišem, bg: микрофиши в касета, sr: касета с микрофишем, en: microfiche cassette }
    attributes: { marc21: "hf ||||||||||", marc21-fit: exact }
  - code: "agg"
    name: microcard
    group: microform
    labels: { sl: mikrokartica, bg: микрокарта, sr: микрокартица, en: microcard }
    attributes: { marc21: "hg ||||||||||", marc21-fit: exact }
  - code: "agh"
    name: microfilm-slip
    group: microform
    labels: { sl: odrezek mikrofilma, bg: отрязък от микрофилм, sr: исечак микрофилма, en: microfilm slip }
    attributes: { marc21: "hh ||||||||||", marc21-fit: exact }
  - code: "bg"
    name: manuscript-microform
    group: microform
    labels:
      sl: mikrooblike, rokopis
      bg: микроформи, ръкописи
      sr: микрооблици, рукопис
      en: microform, manuscript
    attributes: { marc21: "hu ||||||||||", marc21-fit: broader }
  - code: "la"
    name: tape-1600-bpi
    group: computer-file
    labels: { sl: trak (1600 bpi), bg: магнитна лента (1600 bpi), sr: трака (1600 bpi), en: tape (1600 bpi) }
    attributes: { marc21: "ch |||||||||||", marc21-fit: broader }
  - code: "lb"
    name: tape-6250-bpi
    group: computer-file
    labels: { sl: trak (6250 bpi), bg: магнитна лента (6250 bpi), sr: трака (6250 bpi), en: tape (6250 bpi) }
    attributes: { marc21: "ch |||||||||||", marc21-fit: broader }
  - code: "lc"
    name: qic2-cartridge
    group: computer-file
    labels: { sl: QIC2 (kaseta za PC), bg: QIC2 (касета за PC), sr: QIC2 (касета за PC), en: QIC2 (PC cartridge) }
    attributes: { marc21: "ca |||||||||||", marc21-fit: broader }
  - code: "ld"
    name: dat-cassette
    group: computer-file
    labels: { sl: DAT kaseta, bg: касета DAT, sr: DAT касета, en: DAT cassette }
    attributes: { marc21: "cf |||||||||||", marc21-fit: broader }
  - code: "le"
    name: audio-cassette
    group: computer-file
    labels:
      sl: običajna avdio kaseta
      bg: обикновена аудиокасета
      sr: обична аудио-касета
      en: ordinary audio cassette
    attributes: { marc21: "cf |||||||||||", marc21-fit: broader }
  - code: "lf"
    name: diskette-3-inch
    group: computer-file
    labels: { sl: "disketa (3,5 in)", bg: дискета 3 1/2 in, sr: "дискета (3,5 in)", en: diskette (3.5 in) }
    attributes: { marc21: "cj |a|||||||||", marc21-fit: exact }
  - code: "lg"
    name: diskette-5-inch
    group: computer-file
    labels: { sl: "disketa (5,25 in)", bg: "дискета 5,25 in", sr: "дискета (5,25 in)", en: diskette (5.25 in) }
    attributes: { marc21: "cj |o|||||||||", marc21-fit: exact }
  - code: "lh"
    name: cd-rom
    group: computer-file
    labels: { sl: CD-ROM, bg: CD-ROM, sr: CD-ROM, en: CD-ROM }
    attributes: { marc21: "co |||||||||||", marc21-fit: broader }
  - code: "li"
    name: online
    group: computer-file
    labels: { sl: online, bg: онлайн, sr: онлајн, en: online }
    attributes: { marc21: "cr |||||||||||", marc21-fit: exact }
  - code: "lj"
    name: dvd
    group: computer-file
    labels: { sl: DVD, bg: DVD, sr: DVD, en: DVD }
    attributes: { marc21: "co |||||||||||", marc21-fit: broader }
  - code: "lz"
    name: other-computer-file
    group: computer-file
    labels: { sl: drugo, bg: друго, sr: друго, en: other }
    sources: { bg: model } # the Bulgarian edition lacks this code
    attributes: { marc21: "cz |||||||||||", marc21-fit: exact }
