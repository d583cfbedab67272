# A field is a string, a number, a boolean or another model. [] makes it a list.
Author:
  doc: Someone who writes books.
  fields:
    name: string
    books: Book[]

Book:
  doc: A title in the catalogue.
  fields:
    title: string
    pages: number
    inPrint: boolean
    author: Author
