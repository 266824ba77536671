/** The parts of an email, as HTML that is already safe. */
export interface Frame {
  sender: string;
  body: string;
  footer: string;
  direction: "ltr" | "rtl";
}

/** Gives what goes inside `<body>`. Rules in a `<style>` element are inlined. */
export type Layout = (frame: Frame) => string;

// Physical sides and tables, because mail programs know neither logical properties nor flex.
function textStyle(direction: Frame["direction"]): string {
  const start = direction === "rtl" ? "right" : "left";
  return `
.content,.sender,.footer{font-family:-apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif;text-align:${start};word-break:break-word}
.content{font-size:15px;line-height:1.6;color:#1b1b19}
.content h1{font-size:24px;line-height:1.3;margin:0 0 16px}
.content h2{font-size:20px;line-height:1.3;margin:24px 0 12px}
.content h2:first-child{margin-top:0}
.content h3,.content h4{font-size:16px;margin:20px 0 8px}
.content p,.content ul,.content ol,.content pre{margin:0 0 16px}
.content li p{margin:0}
.content a{color:#9a4d07}
.content img{max-width:100%;height:auto}
.content hr{border:0;border-top:1px solid #e3e3df;margin:24px 0}
.content blockquote{margin:0 0 16px;padding-${start}:16px;border-${start}:3px solid #e3e3df;color:#62625c}
.content code{font-family:Menlo,Consolas,monospace;direction:ltr;unicode-bidi:embed;background:#f1f1ee;border-radius:4px;padding:2px 6px}
.content code.alone{display:inline-block;font-size:20px;letter-spacing:1px;padding:10px 16px;border-radius:8px}
.footer{font-size:12px;line-height:1.5;color:#62625c}
.footer a{color:#62625c}`;
}

const TABLE = `role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0"`;

const standard: Layout = ({ sender, body, footer, direction }) => `<style>${textStyle(direction)}
body,.canvas{background:#f6f6f4}
.canvas{padding:24px 12px}
.column{max-width:560px;margin:0 auto}
.sender{font-size:16px;font-weight:600;color:#1b1b19;padding:0 4px 12px}
.content{background:#ffffff;border:1px solid #e3e3df;border-radius:12px;padding:24px 24px 8px}
.content a.alone{display:inline-block;background:#f8b133;color:#1b1b19;font-weight:600;text-decoration:none;padding:10px 20px;border-radius:8px}
.footer{padding:12px 4px 0}
</style><table ${TABLE}><tr><td class="canvas" align="center"><table class="column" dir="${direction}" ${TABLE}>
<tr><td class="sender">${sender}</td></tr>
<tr><td class="content">${body}</td></tr>
<tr><td class="footer">${footer}</td></tr>
</table></td></tr></table>`;

const plain: Layout = ({ body, footer, direction }) => `<style>${textStyle(direction)}
.letter{background:#ffffff;padding:16px}
.footer{border-top:1px solid #e3e3df;margin-top:24px;padding-top:12px}
</style><div class="letter" dir="${direction}"><div class="content">${body}</div><div class="footer">${footer}</div></div>`;

export const LAYOUT_BY_NAME = { standard, plain };
