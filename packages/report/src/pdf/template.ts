/**
 * Lays out a TypesetReport, which it reads as JSON. Words reach Typst only as strings, never as markup; the one thing
 * it evaluates is the engine's formulas. Kept in a string so that every bundler carries it.
 */
export const TEMPLATE = String.raw`
#let report = json(bytes(sys.inputs.report))
#let arabic = report.language == "ar"
#let (accent, rule, tint, muted) = (rgb("#1d4e7e"), rgb("#c5ced8"), rgb("#eaf0f6"), rgb("#505a66"))
#let (passing, failing) = (rgb("#17602a"), rgb("#b71c1c"))

#set document(title: report.title)
// The last two come inside the compiler, and supply Greek and signs. No font of the machine's is fallen back on.
#set text(
  font: ("Noto Naskh Arabic", "Libertinus Serif", "New Computer Modern Math"), fallback: false,
  size: if arabic { 9.5pt } else { 9pt }, lang: report.language, hyphenate: false,
)
#set par(leading: if arabic { 0.85em } else { 0.62em }, spacing: 1em)
#set block(spacing: 1.1em)
#set list(spacing: 0.9em)
#set table(stroke: (x, y) => (bottom: 0.4pt + rule), inset: (x: 3pt, y: if arabic { 4.2pt } else { 3.4pt }))
#show table: set text(size: 0.9em)
#show math.equation: set text(size: 9.2pt, dir: ltr, top-edge: "bounds", bottom-edge: "bounds")
#show heading: set text(fill: accent)
#show heading.where(level: 1): it => block(
  width: 100%, above: 1.7em, below: 1em, sticky: true, stroke: (bottom: 0.8pt + accent), inset: (bottom: 5pt),
  text(size: 13pt, it.body),
)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 1.7em, below: 1em)
#show outline.entry.where(level: 1): set block(above: 1.2em)
#show outline.entry.where(level: 1): set text(weight: "bold")

#let banner(words, fails) = block(
  width: 100%, inset: 7pt, fill: if fails { failing } else { rgb("#e5f3e8") },
  text(weight: "bold", fill: if fails { white } else { passing }, words),
)

#set page(
  paper: "a4", margin: (x: 15mm, top: 20mm, bottom: 18mm),
  header: context if report.fails {
    align(center, text(fill: failing, weight: "bold", size: 11pt, report.verdict))
  } else if here().page() > 1 {
    text(size: 8pt, fill: muted, report.title)
  },
  footer: context text(size: 8pt, fill: muted, grid(
    columns: (1fr, auto), [Kingpost],
    [#report.words.page #counter(page).display() #report.words.of #counter(page).final().first()],
  )),
  background: if report.fails {
    rotate(-40deg, text(size: 96pt, weight: "bold", fill: failing.lighten(88%), report.words.stamp))
  },
)

#let shrunk(body, room) = {
  let width = measure(body).width
  if width > room { scale(room / width * 100%, reflow: true, body) } else { body }
}

#let caption(title) = if title != "" { block(sticky: true, below: 0.7em, text(weight: "bold", size: 0.95em, title)) }

#let facts(rows) = table(columns: (30%, 70%), ..rows.map(((name, value)) => (text(fill: muted, name), value)).flatten())

#let data-table(it) = layout(room => {
  let heads = it.columns.map(column => {
    text(weight: "bold", column.head)
    if column.unit != "" { linebreak() + text(fill: muted, column.unit) }
  })
  let cell(row, words) = if row.style == "plain" { words } else {
    text(weight: "bold", fill: if row.style == "fail" { failing } else { black }, words)
  }
  let made(padding) = table(
    columns: it.columns.len(),
    inset: (x: padding),
    align: (x, y) => (if it.columns.at(x).numeric { right } else { start }) + (if y == 0 { bottom } else { top }),
    fill: (x, y) => if y == 0 { tint } else if it.rows.at(y - 1).style == "fail" { rgb("#fdecec") },
    table.header(..heads),
    ..it.rows.map(row => row.cells.map(words => table.cell(breakable: false, cell(row, words)))).flatten(),
  )
  // Spare width is shared out as padding, so that every table spans the page.
  let spare = room.width - measure(made(3pt)).width - 0.1pt
  made(3pt + calc.max(0pt, spare) / (2 * it.columns.len()))
})

#let working(line, room) = {
  set text(dir: ltr)
  set align(left)
  let parts = line.parts.enumerate().map(((index, part)) => {
    let body = eval(part, mode: "math")
    if index == line.parts.len() - 1 and line.unit != "" { body += (if line.unit != "°" { h(0.3em) }) + line.unit }
    let width = measure(body).width
    if width > room { box(baseline: 30%, scale(room / width * 100%, reflow: true, box(width: width + 1pt, body))) } else { box(body) }
  })
  par(hanging-indent: 4mm, leading: 0.6em, parts.join(" "))
}

#let calculation(it) = {
  let aside(words) = text(size: 0.92em, fill: muted, words)
  let cells = it.lines.map(line => (
    aside(line.label),
    context { working(line, 109mm); if line.note != "" { block(above: 0.8em, aside(line.note)) } },
    aside(line.source),
  )).flatten()
  let outcome = table.cell(
    colspan: 3, breakable: false, fill: if it.fails { rgb("#fdecec") } else { rgb("#f1f8f2") },
    text(weight: "bold", fill: if it.fails { failing } else { passing }, it.outcome),
  )
  // A short check stays on one page.
  block(breakable: it.lines.len() > 5, {
    caption(it.title)
    table(
      columns: (40mm, 116mm, 24mm), align: start + horizon, stroke: (x, y) => (bottom: 0.3pt + rule.lighten(45%)),
      ..cells.map(cell => table.cell(breakable: false, cell)), ..if it.outcome != "" { (outcome,) },
    )
  })
}

#let drawings(it) = block(breakable: false, width: 100%, layout(room => {
  let pictures = it.parts.map(part => image(bytes(part.svg), format: "svg", width: part.width * 1mm))
  grid(
    columns: it.parts.map(part => calc.max(part.width, 50) * 1fr), column-gutter: 3mm, row-gutter: 2mm,
    align: (x, y) => center + (if y == 0 { horizon } else { top }),
    ..pictures.map(picture => shrunk(picture, room.width)),
    ..it.parts.map(part => text(size: 0.9em, fill: muted, part.caption)),
  )
}))

#let lay-out(it) = if it.type == "heading" {
  let number = if it.number != "" { box(it.number) + h(0.7em) }
  heading(level: it.level, outlined: it.level < 3, number + it.text)
} else if it.type == "paragraph" {
  if it.tone == "plain" { par(it.text) }
  else if it.tone == "note" { par(text(size: 0.9em, fill: muted, it.text)) }
  else { banner(it.text, it.tone == "fail") }
} else if it.type == "list" {
  list(tight: false, ..it.items)
} else if it.type == "facts" {
  facts(it.rows)
} else if it.type == "table" {
  block(breakable: it.rows.len() > 8, caption(it.title) + data-table(it))
} else if it.type == "calculation" {
  calculation(it)
} else if it.wide {
  page(flipped: true, align(horizon, drawings(it)))
} else {
  drawings(it)
}

#text(fill: muted, size: 11pt, report.kind)
#block(above: 0.9em, text(size: if report.name.len() > 120 { 11pt } else { 18pt }, weight: "bold", fill: accent, report.name))
#table(
  columns: (16%, 34%, 16%, 34%), align: start + horizon, stroke: 0.4pt + rule, inset: (x: 5pt, y: 5pt),
  ..report.fields.map(((name, value)) => (text(fill: muted, name), value)).flatten(),
  ..if calc.odd(report.fields.len()) { ([], []) },
  ..report.people.map(((role, name)) => (text(fill: muted, role), name, text(fill: muted, report.words.signature), v(5mm))).flatten(),
)
#banner(report.verdict, report.fails)
#for it in report.summary { lay-out(it) }
#pagebreak()
#outline(title: report.words.contents, depth: 2, indent: 1.5em)
#pagebreak()
#for it in report.body { lay-out(it) }
`;
