<?xml version="1.0" encoding="UTF-8"?>
<!-- Fractions, algebra and shape for ages 12 to 15, as Moodle XML. -->
<quiz>
  <question type="category"><category><text>Maths/Fractions</text></category></question>
  <question type="multichoice">
    <name><text>Maths 1</text></name>
    <questiontext format="html">
      <text><![CDATA[What is \(\frac{1}{2} + \frac{1}{4}\)?]]></text>
    </questiontext>
    <generalfeedback format="html"><text>A half is \(\frac{2}{4}\), and one more quarter makes three.</text></generalfeedback>
    <answer fraction="0" format="html"><text>\(\frac{2}{6}\)</text></answer>
    <answer fraction="100" format="html"><text>\(\frac{3}{4}\)</text></answer>
    <answer fraction="0" format="html"><text>\(\frac{1}{8}\)</text></answer>
    <answer fraction="0" format="html"><text>\(\frac{2}{4}\)</text></answer>
    <tags><tag><text>difficulty-1</text></tag></tags>
  </question>
  <question type="numerical">
    <name><text>Maths 2</text></name>
    <questiontext format="html">
      <text><![CDATA[Write \(\frac{3}{8}\) as a decimal.]]></text>
    </questiontext>
    <generalfeedback format="html"><text>An eighth is 0.125, and three of them are 0.375.</text></generalfeedback>
    <answer fraction="100"><text>0.375</text><tolerance>0</tolerance></answer>
    <tags><tag><text>difficulty-3</text></tag></tags>
  </question>
  <question type="matching">
    <name><text>Maths 3</text></name>
    <questiontext format="html">
      <text><![CDATA[Match each fraction to its percentage.]]></text>
    </questiontext>
    <generalfeedback format="html"><text>Divide the top by the bottom, then multiply by 100.</text></generalfeedback>
    <subquestion format="html"><text>\(\frac{1}{5}\)</text><answer><text>20%</text></answer></subquestion>
    <subquestion format="html"><text>\(\frac{1}{4}\)</text><answer><text>25%</text></answer></subquestion>
    <subquestion format="html"><text>\(\frac{2}{5}\)</text><answer><text>40%</text></answer></subquestion>
    <subquestion format="html"><text></text><answer><text>15%</text></answer></subquestion>
    <tags><tag><text>difficulty-2</text></tag></tags>
  </question>
  <question type="multichoice">
    <name><text>Maths 4</text></name>
    <questiontext format="html">
      <text><![CDATA[What is \(\frac{2}{3} \div \frac{4}{9}\)?]]></text>
    </questiontext>
    <generalfeedback format="html"><text>Multiply by the reciprocal: \(\frac{2}{3} \times \frac{9}{4} = \frac{18}{12}\).</text></generalfeedback>
    <answer fraction="0" format="html"><text>\(\frac{8}{27}\)</text></answer>
    <answer fraction="0" format="html"><text>\(\frac{2}{3}\)</text></answer>
    <answer fraction="100" format="html"><text>\(\frac{3}{2}\)</text></answer>
    <answer fraction="0" format="html"><text>\(\frac{1}{2}\)</text></answer>
    <tags><tag><text>difficulty-4</text></tag></tags>
  </question>
  <question type="category"><category><text>Maths/Algebra</text></category></question>
  <question type="numerical">
    <name><text>Maths 5</text></name>
    <questiontext format="html">
      <text><![CDATA[Solve \(x + 7 = 12\).]]></text>
    </questiontext>
    <generalfeedback format="html"><text>Take 7 from both sides.</text></generalfeedback>
    <answer fraction="100"><text>5</text><tolerance>0</tolerance></answer>
    <tags><tag><text>difficulty-1</text></tag></tags>
  </question>
  <question type="numerical">
    <name><text>Maths 6</text></name>
    <questiontext format="html">
      <text><![CDATA[Solve \(3x + 10 = 4\).]]></text>
    </questiontext>
    <generalfeedback format="html"><text>Take 10 from both sides to get \(3x = -6\), then divide by 3.</text></generalfeedback>
    <answer fraction="100"><text>-2</text><tolerance>0</tolerance></answer>
    <tags><tag><text>difficulty-3</text></tag></tags>
  </question>
  <question type="multichoice">
    <name><text>Maths 7</text></name>
    <questiontext format="html">
      <text><![CDATA[Expand \(3(2x - 4)\).]]></text>
    </questiontext>
    <generalfeedback format="html"><text>Multiply both terms in the bracket by 3.</text></generalfeedback>
    <answer fraction="100" format="html"><text>\(6x - 12\)</text></answer>
    <answer fraction="0" format="html"><text>\(6x - 4\)</text></answer>
    <answer fraction="0" format="html"><text>\(5x - 7\)</text></answer>
    <answer fraction="0" format="html"><text>\(6x + 12\)</text></answer>
    <tags><tag><text>difficulty-2</text></tag></tags>
  </question>
  <question type="multichoice">
    <name><text>Maths 8</text></name>
    <questiontext format="html">
      <text><![CDATA[Which values solve \(x^2 - x - 6 = 0\)?]]></text>
    </questiontext>
    <generalfeedback format="html"><text>It factorises as \((x - 3)(x + 2) = 0\).</text></generalfeedback>
    <single>false</single>
    <answer fraction="50" format="html"><text>\(x = 3\)</text></answer>
    <answer fraction="-50" format="html"><text>\(x = 2\)</text></answer>
    <answer fraction="50" format="html"><text>\(x = -2\)</text></answer>
    <answer fraction="-50" format="html"><text>\(x = -3\)</text></answer>
    <tags><tag><text>difficulty-5</text></tag></tags>
  </question>
  <question type="multichoice">
    <name><text>Maths 9</text></name>
    <questiontext format="html">
      <text><![CDATA[<p>Which rule fits the table?</p><table><tr><th scope="row">\(x\)</th><td>1</td><td>2</td><td>3</td></tr><tr><th scope="row">\(y\)</th><td>5</td><td>8</td><td>11</td></tr></table>]]></text>
    </questiontext>
    <generalfeedback format="html"><text>Each step adds 3, and 3 × 1 + 2 is 5.</text></generalfeedback>
    <answer fraction="0" format="html"><text>\(y = 5x\)</text></answer>
    <answer fraction="0" format="html"><text>\(y = x + 4\)</text></answer>
    <answer fraction="0" format="html"><text>\(y = 2x + 3\)</text></answer>
    <answer fraction="100" format="html"><text>\(y = 3x + 2\)</text></answer>
    <tags><tag><text>difficulty-3</text></tag></tags>
  </question>
  <question type="cloze">
    <name><text>Maths 10</text></name>
    <questiontext format="html">
      <text><![CDATA[The line \(y = 4x - 1\) has a gradient of {1:NUMERICAL:=4} and slopes {1:MULTICHOICE:=upwards~downwards} from left to right.]]></text>
    </questiontext>
    <generalfeedback format="html"><text>In \(y = mx + c\), the gradient is \(m\).</text></generalfeedback>
    <tags><tag><text>difficulty-4</text></tag></tags>
  </question>
  <question type="category"><category><text>Maths/Shape</text></category></question>
  <question type="numerical">
    <name><text>Maths 11</text></name>
    <questiontext format="html">
      <text><![CDATA[Two angles of a triangle are 50° and 60°. How large is the third?]]></text>
    </questiontext>
    <generalfeedback format="html"><text>The angles of a triangle add up to 180°.</text></generalfeedback>
    <answer fraction="100"><text>70</text><tolerance>0</tolerance></answer>
    <units><unit><multiplier>1</multiplier><unit_name>°</unit_name></unit></units>
    <tags><tag><text>difficulty-2</text></tag></tags>
  </question>
  <question type="numerical">
    <name><text>Maths 12</text></name>
    <questiontext format="html">
      <text><![CDATA[<p>How long is side \(c\)?</p><p><img src="@@PLUGINFILE@@/triangle.svg" alt="A right-angled triangle. Its shorter sides are 6 cm and 8 cm, and its longest side is c."></p>]]></text>
      <file name="triangle.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIyMzAiIGhlaWdodD0iMTUwIiBmb250LWZhbWlseT0ic2Fucy1zZXJpZiIgZm9udC1zaXplPSIxNiI+PHBhdGggZD0iTTU1IDEyMGgxNTBMNTUgMTV6IiBmaWxsPSIjZDdmM2UzIiBzdHJva2U9IiMxNzcxNGIiIHN0cm9rZS13aWR0aD0iMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIvPjxwYXRoIGQ9Ik01NSAxMDZoMTR2MTQiIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzE3NzE0YiIgc3Ryb2tlLXdpZHRoPSIyIi8+PHRleHQgeD0iOCIgeT0iNzUiPjYgY208L3RleHQ+PHRleHQgeD0iMTA4IiB5PSIxNDIiPjggY208L3RleHQ+PHRleHQgeD0iMTM4IiB5PSI2MCIgZm9udC1zdHlsZT0iaXRhbGljIj5jPC90ZXh0Pjwvc3ZnPg==</file>
    </questiontext>
    <generalfeedback format="html"><text>\(c = \sqrt{6^2 + 8^2} = \sqrt{100}\).</text></generalfeedback>
    <answer fraction="100"><text>10</text><tolerance>0</tolerance></answer>
    <units><unit><multiplier>1</multiplier><unit_name>cm</unit_name></unit></units>
    <tags><tag><text>difficulty-4</text></tag></tags>
  </question>
  <question type="truefalse">
    <name><text>Maths 13</text></name>
    <questiontext format="html">
      <text><![CDATA[Every square is a rectangle.]]></text>
    </questiontext>
    <generalfeedback format="html"><text>A rectangle needs four right angles, and a square has them.</text></generalfeedback>
    <answer fraction="100"><text>true</text></answer>
    <answer fraction="0"><text>false</text></answer>
    <tags><tag><text>difficulty-1</text></tag></tags>
  </question>
  <question type="numerical">
    <name><text>Maths 14</text></name>
    <questiontext format="html">
      <text><![CDATA[A circle has a radius of 5 cm. What is its area, to one decimal place?]]></text>
    </questiontext>
    <generalfeedback format="html"><text>The area is \(\pi r^2 = 25\pi\).</text></generalfeedback>
    <answer fraction="100"><text>78.5</text><tolerance>0.1</tolerance></answer>
    <units><unit><multiplier>1</multiplier><unit_name>cm²</unit_name></unit></units>
    <tags><tag><text>difficulty-5</text></tag></tags>
  </question>
</quiz>
