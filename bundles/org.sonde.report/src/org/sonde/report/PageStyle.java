package org.sonde.report;

/** The head of the report, with its style for a screen and for A4. */
final class PageStyle {
    static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #222; background: #fff; max-width: 960px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
            h1 { font-size: 1.8em; margin: 0 0 .3em }
            h2 { font-size: 1.35em; margin: 1.6em 0 .5em; border-bottom: 1px solid #bbb }
            h3 { font-size: 1.08em; margin: 1.2em 0 .3em }
            p { margin: .45em 0; orphans: 3; widows: 3 }
            .part { margin-top: 2em; break-before: page }
            h1, h2, h3, .lead, dt { break-after: avoid }
            .first h2 { font-size: 1.1em; margin: 1em 0 .3em }
            .first p { margin: .3em 0 }
            .description { white-space: pre-line }
            .answer, .warning, .verdict { padding: .4em 1em; margin: .4em 0; border-left: 5px solid #0072b2; background: #eef6fb; break-inside: avoid }
            .answer p { margin: .1em 0 }
            .answer p:first-child { font-size: 1.35em; font-weight: bold }
            .warning { border-color: #d55e00; background: #fdf1e7 }
            .verdict { font-weight: bold }
            .doubted { border-color: #d55e00; background: #fdf1e7 }
            .small, figcaption { color: #555; font-size: .9em }
            figcaption { padding-right: 1em }
            .signatures table { width: 99.8%; table-layout: fixed }
            .signatures td { height: 2.8em; vertical-align: bottom; border: 1px solid #999 }
            figure { display: inline-block; vertical-align: top; width: 48%; margin: .6em 1% .6em 0; break-inside: avoid }
            .figures, .laws { orphans: 1; widows: 1 }
            .laws figure { width: 31.5% }
            figure.wide { width: 100% }
            svg { width: 100%; height: auto }
            .dot { display: none; margin: .3em 0; padding: .3em .6em; background: #eef6fb; scroll-margin-top: 26em }
            .dot:target { display: block }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; margin: .5em 0 }
            th, td { text-align: left; vertical-align: top; padding: .12em .55em; border-bottom: 1px solid #e4e4e4 }
            th { vertical-align: bottom; border-color: #999 }
            .long { overflow-wrap: anywhere; min-width: 12em }
            td.number { white-space: nowrap }
            .number { text-align: right; font-variant-numeric: tabular-nums }
            tr, dd, .whole { break-inside: avoid }
            pre { background: #f6f6f6; padding: .7em; font-size: .88em; white-space: pre-wrap; overflow-wrap: anywhere }
            dt { font-weight: bold; margin-top: .4em }
            dd { margin: 0 }
            @media screen and (max-width: 640px) { figure, .laws figure { width: 100% } }
            @page { size: A4; margin: 15mm 16mm 17mm; @bottom-center { content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif } }
            @media print {
              body { font-size: 9.5pt; line-height: 1.35; max-width: none; margin: 0; padding: 0; print-color-adjust: exact }
              .first { break-after: page; font-size: calc(9.5pt * var(--fit)) }
              .scroll { overflow: visible }
              table { font-size: .9em }
              pre { font-size: 7.5pt }
              dl { columns: 2; font-size: 8.5pt }
            }
            </style>
            """;

    private PageStyle() {}
}
