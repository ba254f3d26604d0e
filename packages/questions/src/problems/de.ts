// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  inLine: 'Zeile {line}: {problem}',
  inPlace: '{place}: {problem}',
  inPlaceAndLine: '{place}, Zeile {line}: {problem}',
  questionNumber: 'Frage {number}',
  overLimit: 'Die Datei hat {excess}. Teilen Sie sie in kleinere Dateien auf.',
  'moreThan.megabytes': 'mehr als {limit} MB',
  'moreThan.unpacked': 'entpackt mehr als {limit} MB',
  'moreThan.files': 'mehr als {limit} enthaltene Dateien',
  'moreThan.questions': 'mehr als {limit} Fragen',
  'moreThan.lines': 'mehr als {limit} Zeilen',
  'moreThan.columns': 'mehr als {limit} Spalten',
  'moreThan.cells': 'Blätter mit mehr als {limit} Zellen',
  'moreThan.elements': 'mehr als {limit} Elemente',
  'moreThan.levels': 'Elemente, die mehr als {limit} Ebenen tief verschachtelt sind',
  tooMuchEmbedded: 'zu viele Bilder oder wiederholte Textpassagen, um sie auf einmal zu laden',
  hopeless:
    'Das Lesen wurde nach {count} Problemen abgebrochen. Prüfen Sie, ob dies eine Fragendatei ist.',
  notPlayable:
    '{question} ist {kind}. Ein Spiel kann sie nicht stellen, daher wird sie ausgelassen.',
  thisNotPlayable: 'Dies ist {kind}. Ein Spiel kann sie nicht stellen, daher wird sie ausgelassen.',
  'kind.essay': 'eine Freitextfrage',
  'kind.calculated': 'eine berechnete Frage',
  'kind.upload': 'eine Dateiabgabe',
  'kind.hotSpot': 'eine Hotspot-Frage',
  'kind.unanswerable': 'eine Frage ohne Antwortmöglichkeit',
  'kind.other': 'eine Frage vom Typ {type}',
  empty: 'Die Datei ist leer.',
  'fileIs.word':
    'Diese Datei ist ein Word-Dokument. Speichern Sie es als reinen Text oder fügen Sie seine Fragen ein.',
  'fileIs.slides': 'Diese Datei ist eine Präsentation. Kopieren Sie ihre Fragen in eine Textdatei.',
  'fileIs.openDocument':
    'Dies ist eine OpenDocument-Datei. Speichern Sie sie als .xlsx, CSV oder reinen Text.',
  'fileIs.iWork':
    'Dies ist eine Numbers- oder Pages-Datei. Exportieren Sie sie als .xlsx, CSV oder reinen Text.',
  'fileIs.backup':
    'Diese Datei ist eine Moodle-Sicherung. Exportieren Sie die Fragensammlung als Moodle-XML.',
  'fileIs.h5p': 'Diese Datei ist ein H5P-Paket. Kopieren Sie seine Fragen in eine Textdatei.',
  'fileIs.pdf': 'Diese Datei ist ein PDF. Kopieren Sie seine Fragen in eine Textdatei.',
  'fileIs.oldOffice':
    'Dies ist eine alte oder passwortgeschützte Office-Datei. Speichern Sie sie als .xlsx, CSV oder reinen Text.',
  'fileIs.rtf': 'Diese Datei ist formatierter Text (RTF). Speichern Sie sie als reinen Text.',
  'fileIs.compressed':
    'Diese Datei ist ein komprimiertes Archiv, etwa eine Moodle-Sicherung. Exportieren Sie die Fragensammlung als Moodle-XML.',
  'fileIs.picture': 'Diese Datei ist ein Bild. Wählen Sie eine Fragendatei.',
  webPage:
    'Dies ist eine Webseite, keine Fragendatei. Stammt sie von einem Link, verlangt er vielleicht eine Anmeldung oder führt zu einer Vorschau: Laden Sie die Datei selbst herunter.',
  onlyManifest:
    'Dies ist nur das Inhaltsverzeichnis eines Exports. Wählen Sie die ganze Zip-Datei.',
  otherXml:
    'Dieses XML ist weder Moodle-XML noch QTI. Exportieren Sie die Fragen in einem dieser Formate.',
  noQuiz:
    'Diese Zip-Datei enthält weder ein Quiz noch eine Fragendatei. Exportieren Sie auch die Quiz, oder entpacken Sie sie und wählen Sie eine Datei.',
  damagedZip:
    'Diese Zip-Datei oder Arbeitsmappe ist beschädigt, abgeschnitten oder mit einem Passwort gesperrt. Exportieren oder laden Sie sie noch einmal.',
  notText:
    'Dies ist weder eine Textdatei noch eine Arbeitsmappe oder ein Quiz-Export. Speichern Sie die Datei als UTF-8-Text, CSV oder .xlsx.',
  damagedLetters:
    'Einige Zeichen sind beschädigt und erscheinen als \ufffd. Tippen Sie sie neu und speichern Sie die Datei als UTF-8.',
  unknownEncoding:
    '„{encoding}“ ist keine bekannte Kodierung. Versuchen Sie utf-8, windows-1252, windows-1250 oder windows-1251.',
  whichEncoding:
    'Die Datei nennt ihren Zeichensatz nicht. Sie wurde als {encoding} gelesen, was „{example}“ ergibt; {rival} ergäbe „{rivalExample}“. Wählen Sie einen, oder speichern Sie die Datei als UTF-8.',
  encodingChoice: '{encoding}: {example}',
  'encoding.windows-1252': 'Westeuropäisch',
  'encoding.windows-1250': 'Mitteleuropäisch',
  'encoding.windows-1251': 'Kyrillisch',
  'encoding.windows-1254': 'Türkisch',
  'encoding.macintosh': 'Westeuropäisch (alter Mac)',
  'encoding.euc-kr': 'Koreanisch',
  'encoding.shift_jis': 'Japanisch',
  'encoding.gbk': 'Chinesisch (vereinfacht)',
  'encoding.big5': 'Chinesisch (traditionell)',
  'encoding.windows-1253': 'Griechisch',
  'encoding.windows-1255': 'Hebräisch',
  'encoding.windows-1256': 'Arabisch',
  badOption: '„{name}“ muss {allowed} sein.',
  oneOf: 'eines von {choices}',
  someText: 'ein Text',
  aboutQuestion: '{question} {fault}',
  aboutUnnamed: 'Die Frage {fault}',
  'fault.missingFile':
    'verwendet {file}, was der Datei nicht beilag. Nehmen Sie einen Export, der es enthält, oder seine vollständige Webadresse.',
  'fault.embedded':
    'hat eingebetteten Inhalt ({name}), der nicht gezeigt werden kann. Verwenden Sie stattdessen ein Bild oder einen Link.',
  'fault.tooLong': 'hat einen Text von mehr als {most} Zeichen. Kürzen Sie ihn.',
  'fault.tooDeep':
    'hat eine Formatierung, die mehr als {most} Ebenen tief verschachtelt ist. Fügen Sie sie als reinen Text neu ein.',
  'fault.tooManyAnswers': 'hat mehr als {most} Antworten. Teilen Sie sie auf.',
  'fault.noKey': 'hat keine richtige Antwort. Markieren Sie eine als richtig.',
  'fault.weights': 'gibt {percent} % für die beste Antwort. Das wurde auf 100 % umgerechnet.',
  'fault.emptyAnswer': 'hat eine richtige Antwort, die leer ist. Füllen Sie sie aus.',
  'fault.fewOptions': 'hat weniger als zwei Optionen. Fügen Sie eine hinzu.',
  'fault.sameOptions':
    'hat zwei gleichlautende Optionen, eine richtige und eine falsche. Ändern Sie eine.',
  'fault.noPartner': 'hat einen Eintrag ohne Gegenstück. Ergänzen Sie es.',
  'fault.fewPairs': 'hat weniger als zwei Dinge zum Zuordnen. Fügen Sie ein Paar hinzu.',
  'fault.hugeNumber': 'hat eine Antwort, die für eine Zahl zu groß ist.',
  'fault.noGaps': 'hat keine Lücken zum Ausfüllen. Fügen Sie eine hinzu.',
  'fault.noPrompt': 'hat keinen Text. Schreiben Sie die Frage vor ihre Antworten.',
  'fault.gapMarker': 'muss Lücke {number} genau einmal im Text zeigen.',
  twoKeys:
    'Die richtige Antwort auf {question} könnte {mine} oder {other} sein. Gelesen wurde {mine}. Prüfen Sie die Lösung.',
  repeatsEarlier: '{question} wiederholt eine frühere Frage. Beide bleiben erhalten.',
  repeatsLine: '{question} wiederholt die Frage in Zeile {line}. Beide bleiben erhalten.',
  samePosition:
    'In {same} von {total} Auswahlfragen ist Option {option} die richtige. Im Spiel werden die Optionen gemischt. Ist das so gemeint, passt alles; sonst prüfen Sie die Lösungen.',
  moreProblems: 'Weitere Probleme: {count}. Beheben Sie zuerst diese hier.',
  noQuestions:
    'Die Datei enthält keine Fragen. Prüfen Sie, ob es die richtige Datei ist und ob der Export die Fragen einschloss.',
  strayText: '{text} hat keine Antworten, und es folgt keine Frage. Daher wird es nicht gezeigt.',
  notNumber: 'Die Antwort {text} ist keine Zahl. Schreiben Sie sie in Ziffern, etwa 3,5.',
  whichDecimal:
    '{text} könnte {decimal} oder {thousands} sein. Gelesen wurde {decimal}. Wählen Sie, was ein Komma in dieser Datei bedeutet.',
  'decimal.comma': 'Dezimalkomma: {number}',
  'decimal.point': 'Tausenderkomma: {number}',
  gapNotPlayable:
    'Die Lücke {text} ist von einer Art, die ein Spiel nicht stellen kann. Verwenden Sie SHORTANSWER, NUMERICAL, MULTICHOICE oder MULTIRESPONSE.',
  'aiken.fewOptions':
    '{question} braucht mindestens zwei Optionen, jede in einer eigenen Zeile, die mit „A.“, „B.“ und so weiter beginnt.',
  'aiken.listOrAnswer':
    '{question} wird als Frage mit der einzutippenden Antwort {key} gelesen. Falls die Liste Antworten zur Auswahl enthält, beginnen Sie diese mit „A.“, „B.“ und so weiter.',
  'aiken.noKey':
    '{question} hat keine richtige Antwort. Schließen Sie die Frage mit einer Zeile wie „ANSWER: B“ ab.',
  'aiken.noPrompt': 'Zu diesen Antworten fehlt die Frage. Schreiben Sie sie in die Zeile darüber.',
  'aiken.badKey':
    'Die Antwort {key} nennt nicht genau eine der Optionen von {question}. Prüfen Sie die Buchstaben.',
  'aiken.noOptions':
    '{question} hat weder Optionen noch eine Antwort. Ergänzen Sie Zeilen wie „A. …“, „B. …“ und „ANSWER: A“.',
  'gift.runTogether':
    'In einer Frage stehen zwei Antwortblöcke. Setzen Sie eine Leerzeile zwischen die Fragen.',
  'gift.noAnswers':
    '{question} hat keine Antworten. Setzen Sie sie zwischen { und }, etwa {=richtig ~falsch}.',
  'gift.unclosed':
    '{question} hat eine {, die nie geschlossen wird. Ergänzen Sie die }, oder schreiben Sie \\{, um eine Klammer zu zeigen.',
  'gift.severalRight':
    '{question} markiert mehrere Optionen mit =, sodass jede einzelne die volle Punktzahl bringt. Um alle zu verlangen, schreiben Sie ~%50% vor jede.',
  'json.strayCorrect':
    '„correct“ muss den Text einer Option wiederholen, und {text} tut das nicht.',
  'json.notObject': 'Eine Frage muss ein Objekt mit einem „prompt“ sein.',
  'json.noList': 'JSON-Fragen müssen eine Liste sein oder ein Objekt mit einer Liste „questions“.',
  'json.newer':
    'Diese Fragen wurden mit einem neueren Playleaf gespeichert. Bitten Sie Ihre Administration, dieses zu aktualisieren.',
  'json.damaged':
    'Dies ist kein gültiges JSON. Suchen Sie nach einem fehlenden Anführungszeichen, einer fehlenden Klammer oder einem Komma zu viel.',
  fieldMissing: '„{field}“ fehlt.',
  fieldWrong: '„{field}“ stimmt nicht. {detail}.',
  expectedText: 'Erwartet wird Text oder { "format": "html", "text": … }',
  expectedOneOf: 'Erwartet wird eines von {choices}',
  'xml.entities':
    'Die Datei definiert eigene Entitäten, die nie aufgelöst werden. Ersetzen Sie jedes &name; durch seinen Text.',
  'xml.cutShort':
    'Die Datei endet, bevor das <{name}> in dieser Zeile geschlossen wird, daher können Fragen fehlen. Exportieren oder laden Sie sie noch einmal.',
  'moodle.unclosedGap':
    'Der Lücke {number} dieser Frage fehlt die schließende }. Ergänzen Sie sie.',
  'moodle.noChoice':
    'Zur Lücke {marker} gibt es keine Auswahl {number}. Ergänzen Sie diese Auswahl.',
  'moodle.trueFalse': 'Diese Wahr/Falsch-Frage braucht genau eine Antwort mit fraction="100".',
  'qti.bankReference':
    'Dieses Quiz verweist hier nur auf eine Fragensammlung, die nicht in der Datei ist. Exportieren Sie den ganzen Kurs oder die Sammlung selbst.',
  'qti.version':
    'Dies ist QTI 2 oder 3, gelesen wird aber nur QTI 1.2. Importieren Sie es in Canvas oder Moodle und exportieren Sie es von dort.',
  'qti.tooManyParts': '{question} hat mehr als {most} Teile. Teilen Sie die Frage auf.',
  'qti.notNumber':
    'Die Antwort „{answer}“ ist keine Zahl. Korrigieren Sie sie im LMS und exportieren Sie noch einmal.',
  'qti.openRange':
    'Diese Frage akzeptiert einen Zahlenbereich, der an einem Ende offen ist. Geben Sie beide Enden an.',
  'qti.pattern':
    'Diese Frage wird mit einem regulären Ausdruck bewertet, was ein Spiel nicht kann. Zählen Sie stattdessen die gültigen Antworten auf.',
  unknownFormat:
    'Es wurden keine Fragen erkannt. Schreiben Sie jeweils die Frage, dann die Optionen „A. …“ und „B. …“, dann „ANSWER: B“; oder verwenden Sie GIFT, Moodle-XML, einen Canvas-Export, eine Tabelle oder eine Liste von Begriffen und Definitionen.',
  'table.twoColumns':
    'Nur die ersten beiden Spalten werden verwendet, als Begriff und Definition. Für alles andere benennen Sie die Spalten in einer ersten Zeile.',
  unusedColumn:
    'Diese Spalte wird nicht verwendet: {columns}. Damit eine Spalte verwendet wird, nennen Sie sie etwa Frage, Option 1, Richtige Antwort oder Feedback.',
  unusedColumns:
    'Diese Spalten werden nicht verwendet: {columns}. Damit eine Spalte verwendet wird, nennen Sie sie etwa Frage, Option 1, Richtige Antwort oder Feedback.',
  'table.extraCells':
    'Diese Zeile hat {cells} Zellen, die Tabelle aber {columns} Spalten. Setzen Sie Text, der das Trennzeichen enthält, in Anführungszeichen.',
  'table.header': 'Diese Zeile wurde als Spaltennamen gelesen.',
  'table.headerAgain':
    '{text} wiederholt die Spaltennamen und wird deshalb nicht als Frage gelesen.',
  'table.aboveHeader':
    '{text} steht über den Spaltennamen und wurde nicht gelesen. Verschieben Sie die Zeile darunter oder löschen Sie sie, wenn sie ein Titel ist.',
  'table.noQuestions': 'Keine Spalte enthält Fragen. Nennen Sie eine in der ersten Zeile „Frage“.',
  'table.strayText': '{text} steht in einer Zeile ohne Frage und wird daher nicht gezeigt.',
  'table.noKey': '{question} hat keine richtige Antwort. Tragen Sie die Lösung ein.',
  'table.notTruth': 'Die Lösung von {question} muss wahr oder falsch sein, nicht {key}.',
  'table.badKey':
    'Die Lösung {key} nennt keine der Optionen von {question}. Schreiben Sie sie wie in den anderen Zeilen, und prüfen Sie, ob die Option ausgefüllt ist.',
  'table.noKeys':
    'Nichts gibt an, welche Antworten richtig sind. Ergänzen Sie eine Spalte „Richtige Antwort“, oder wählen Sie, dass immer die erste Option richtig ist.',
  'table.keyBeside':
    'Die richtigen Antworten stehen nicht unter den Optionen und wurden ihnen hinzugefügt. Sind die Optionen die falschen Antworten, passt alles.',
  'table.whichKey':
    'Die Lösung {key} könnte die Option {mine} oder {other} meinen. Gelesen wurde {mine}. Wählen Sie, wie die Lösungen gemeint sind.',
  'key.position': 'Position der Option, ab 1 gezählt',
  'key.zero-based': 'Position der Option, ab 0 gezählt',
  'key.letter': 'Buchstabe der Option',
  'key.text': 'Text der Antwort',
  'key.first': 'Die erste Option ist immer richtig',
  damagedWorkbook:
    'Diese Arbeitsmappe lässt sich nicht lesen. Öffnen Sie sie und speichern Sie sie noch einmal, als .xlsx oder CSV.',
  'table.sheetSkipped':
    'Dieses Blatt hat, anders als ein anderes, keine Spalte „Frage“ und wurde daher nicht gelesen.',
  'table.date':
    'Eine Zelle enthält hier ein Datum oder eine Uhrzeit. Haben Sie etwas wie 1/2 getippt, formatieren Sie die Zelle als Text und tippen Sie es neu.',
  'prompt.definition': 'Definition zeigen, Begriff erfragen',
  'prompt.term': 'Begriff zeigen, Definition erfragen',
  'answers.typed': 'Die Antwort wird getippt',
  'answers.choices': 'Auswahl unter anderen Karten',
  'terms.longAnswers':
    'Die meisten Antworten sind zu lang, um sie wörtlich zu tippen. Lassen Sie unter den Karten auswählen, oder tauschen Sie die beiden Seiten.',
  'terms.title':
    '{text} wurde als Titel gelesen. Ist es eine Karte, ergänzen Sie ihre andere Seite.',
  'terms.oneSide':
    '{text} hat nur eine Seite. Geben Sie Begriff und Definition an, getrennt wie bei den anderen.',
} satisfies Translation<typeof english>;
