greeting:
  en: Good morning
  fr: Bonjour
  nb: God morgen
refusal:
  en: 'no'
  nb: nei
