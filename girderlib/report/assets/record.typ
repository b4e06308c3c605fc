// Lays out the blocks of calc/blocks.py. Only the library's own formulas are evaluated; all else is text.
#let record = json(bytes(sys.inputs.record))
#let (ink, soft, rule, accent) = (rgb("#1c2430"), rgb("#566173"), rgb("#c9d0da"), rgb("#1f4e79"))
#let tone(ok) = if ok == none { accent } else if ok { rgb("#1d6b43") } else { rgb("#b3261e") }
#let wash(ok) = if ok == none { rgb("#f4f6f9") } else if ok { rgb("#edf7f1") } else { rgb("#fdf0ef") }

// A word longer than a line may break anywhere.
#show regex("\S{40,}"): word => word.text.clusters().map(box).join()

#set document(title: record.title, author: if record.author == "" { () } else { record.author })
#set text(font: "Libertinus Serif", size: 10pt, fill: ink, number-type: "lining", hyphenate: false)
#set par(leading: 0.5em, spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 16mm, top: 20mm, bottom: 15mm),
  header: context {
    set text(size: 8.5pt, fill: soft)
    let letters = record.title.clusters()
    let short = if letters.len() > 60 { letters.slice(0, 57).join() + "…" } else { record.title }
    grid(
      columns: (1fr, auto), column-gutter: 8pt, short,
      [#record.footer · page #counter(page).display() of #counter(page).final().first()],
    )
    v(-4pt)
    line(length: 100%, stroke: 0.4pt + rule)
  },
)
#show heading.where(level: 1): it => block(
  above: 15pt, below: 7pt, width: 100%, sticky: true, inset: (bottom: 3.5pt), stroke: (bottom: 0.7pt + accent),
  text(size: 12.5pt, fill: accent, it.body),
)
#show heading.where(level: 2): it => block(above: 10pt, below: 6pt, sticky: true, text(size: 10.5pt, it.body))
#show math.equation: set text(size: 9.2pt, top-edge: "bounds", bottom-edge: "bounds")

#let full-size(top, bottom) = math.frac(math.display(top), math.display(bottom))
#let formula(source) = {
  // The empty string makes a leading + or − an operator, as it is in a line that continues.
  let lead = if source.starts-with("+") or source.starts-with("- ") { "\"\" " } else { "" }
  $display(#eval(lead + source, mode: "math", scope: (frac: full-size)))$
}
// A piece that is wider than its column shrinks to fit.
#let fitted(body, width) = context {
  let excess = measure(body).width / width
  if excess > 1 { box(scale(100% / excess, reflow: true, body)) } else { box(body) }
}
#let stages(groups) = groups.map(group => context {
  let whole = formula(group.join(" "))
  if measure(whole).width <= 112mm { box(whole) } else { group.map(piece => fitted(formula(piece), 112mm)).join(sym.zws) }
}).join(" ")

#let step(caption, clause, body, ..style) = block(
  breakable: false, width: 100%, above: 2pt, below: 2pt, inset: (x: 4pt, y: 3.6pt), ..style,
  grid(
    columns: (37mm, 1fr, 17mm), column-gutter: 7pt, align: (horizon, horizon, horizon + right),
    par(leading: 0.3em, text(size: 8.5pt, caption)),
    par(hanging-indent: 12pt, leading: 6pt, body),
    par(leading: 0.3em, text(size: 8pt, fill: soft, clause)),
  ),
)

#let bar(it) = box(width: 17mm, height: 5.5pt, fill: rgb("#e6eaf0"), {
  let share = if it.ratio == none { 1 } else { calc.min(it.ratio / 1.25, 1) }
  let stripes = tiling(size: (3pt, 6pt), rect(width: 1.8pt, height: 6pt, fill: tone(false)))
  place(rect(width: share * 100%, height: 100%, fill: if it.ok { rgb("#5a9e79") } else { stripes }))
  place(dx: 80%, dy: -1.2pt, line(angle: 90deg, length: 8pt, stroke: 0.8pt + ink))
}) + h(4pt) + it.text

#let cell(it) = {
  if it == "FAIL" { text(fill: tone(false), weight: "bold", it) }
  else if type(it) == str { it }
  else if type(it) == array { cell(it.at(0)) + linebreak() + text(weight: "regular", it.at(1)) }
  else if it.kind == "Math" { eval(it.source, mode: "math") }
  else { box(bar(it)) }
}

#let shown = (
  Heading: it => if it.level == 0 { block(below: 8pt, text(size: 18pt, weight: "bold", it.text)) }
    else { heading(level: calc.min(it.level, 2), it.text) },
  Text: it => {
    let words = if it.lead == "" { it.text } else { strong(it.lead) + " " + it.text }
    if it.style == "warning" {
      block(width: 100%, spacing: 5pt, inset: 4pt, fill: rgb("#fff7e8"), stroke: (left: 2pt + rgb("#b26a00")), text(size: 9.5pt, words))
    } else if it.style == "small" { block(spacing: 6pt, sticky: it.lead == "", text(size: 9pt, fill: soft, words)) }
    else { block(spacing: 7pt, words) }
  },
  Line: it => step(text(fill: soft, it.caption), it.clause, {
    stages(it.stages)
    set text(size: 9pt, fill: soft)
    for (number, reason) in it.reasons.enumerate() {
      if number == 0 { h(9pt, weak: true) }
      [ ] + box((if number == 0 [as ] else [and ]) + fitted(formula(reason), 104mm))
    }
    if it.note != "" { h(7pt, weak: true) + [ ] + box("(" + it.note + ")") }
  }),
  Outcome: it => step(strong(it.caption), it.clause, fill: wash(it.ok), stroke: (left: 2pt + tone(it.ok)), inset: 4pt, {
    stages(it.stages)
    h(1fr)
    box(text(fill: tone(it.ok), weight: "bold", it.verdict))
    if it.advice != "" { linebreak() + text(size: 9pt, it.advice) }
  }),
  Table: it => block(spacing: 9pt, breakable: it.rows.len() > 12, {
    set text(size: 8.8pt)
    set par(leading: 0.35em)
    let letters = it.columns.clusters()
    let head = if it.header.len() > 0 { 1 } else { 0 }
    if it.caption != "" { block(sticky: true, below: 4pt, strong(it.caption)) }
    table(
      columns: letters.map(letter => if letter == "L" { 1fr } else { auto }),
      align: (x, y) => (if letters.at(x) == "r" { right } else { left }) + (if y < head { bottom } else { horizon }),
      stroke: (x, y) => (bottom: if y < head { 0.6pt + soft } else { 0.3pt + rule }),
      inset: (x: 4pt, y: 3.2pt),
      ..if head == 1 { (table.header(..it.header.map(each => text(fill: soft, weight: "bold", cell(each)))),) },
      ..it.rows.enumerate().map(((number, row)) => row.map(each => {
        if it.total and number == it.rows.len() - 1 { strong(cell(each)) } else { cell(each) }
      })).flatten(),
    )
  }),
  Figures: it => block(breakable: false, spacing: 9pt, {
    grid(
      columns: it.drawings.map(pair => pair.at(1) * 1fr), align: horizon,
      ..it.drawings.map(pair => if pair.at(0) != "" { image(bytes(pair.at(0)), format: "svg", width: 100%) }),
    )
    block(above: 3pt, text(size: 8.5pt, fill: soft, it.caption))
  }),
  Verdict: it => block(width: 100%, spacing: 9pt, inset: 9pt, radius: 3pt, fill: wash(it.ok), stroke: 1.2pt + tone(it.ok), grid(
    columns: (auto, 1fr), column-gutter: 14pt, align: horizon,
    text(size: 21pt, weight: "bold", fill: tone(it.ok), it.word),
    text(size: 11.5pt, weight: "bold", it.text) + linebreak() + it.detail,
  )),
  Listing: it => block(breakable: it.text.len() > 700, width: 100%, inset: 7pt, fill: rgb("#f4f6f9"), {
    set text(font: "DejaVu Sans Mono", size: 7.3pt, ligatures: false)
    set par(leading: 0.45em)
    it.text.trim().split("\n\n").map(part => block(breakable: part.len() > 600, spacing: 9pt, part)).join()
  }),
)

#let (first, ..others) = record.parts.map(part => part.map(it => shown.at(it.kind)(it)).join())
#first
#block(height: 0pt, spacing: 0pt)[#metadata(none)<end-of-first>]
#context if others.len() > 0 and locate(<end-of-first>).page() == 1 { pagebreak() }
#others.join()
