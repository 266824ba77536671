# A section is named by its folder, without the number that orders it.
sections:
  start: { icon: rocket, title: { en: Getting started, ar: البدء } }
  records: { icon: database, title: { en: Records, ar: السجلات } }
  cards: { icon: id-card, title: { en: Cards, ar: البطاقات } }
  codes: { icon: ticket, title: { en: Codes, ar: الرموز } }
  website: { icon: globe, title: { en: Website, ar: الموقع } }
  calendars: { icon: calendar-days, title: { en: Calendars, ar: التقاويم } }
  email: { icon: mail, title: { en: Email, ar: البريد } }
  integrations: { icon: plug, title: { en: Integrations, ar: التكاملات } }
  team: { icon: users, title: { en: Team and settings, ar: الفريق والإعدادات } }
  custom: { icon: boxes, title: { en: More records, ar: سجلات أخرى } }

# Files and folders to leave out, as glob patterns below a language's folder.
hidden: ["**/*.draft.md", "**/README.md"]
