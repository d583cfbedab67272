pets:
  model: Pet
  fields: { id: string, name: string, age: number }
  operations:
    list:
      route: GET /
      doc: Gives every pet.
      returns: many
    find:
      route: GET /:id
      doc: Gives one pet.
      returns: one

owners:
  model: Owner
  fields: { id: string, name: string }
  operations:
    create:
      route: POST /
      doc: Adds an owner.
      returns: one
