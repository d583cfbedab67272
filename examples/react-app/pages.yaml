about:
  title: About us
  text: We lend tools to our neighbours.

opening-hours:
  title: Opening hours
  text: Mon & Wed, from <9:00> to {sunset}.
