CREATE TYPE condition AS ENUM ('new', 'worn', 'won''t start');

CREATE TABLE tools (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name varchar(40) NOT NULL,
  condition condition NOT NULL DEFAULT 'new',
  "owner's ""note""" text
);

COMMENT ON TABLE tools IS 'Tools that members may borrow.';
COMMENT ON COLUMN tools."owner's ""note""" IS 'Shown as <em>{note}</em> &amp; "quoted" */';

CREATE TABLE "loan {history}" (
  tool integer REFERENCES tools (id),
  "from" date,
  "class" text NOT NULL,
  "default" boolean NOT NULL DEFAULT false,
  "${fee} `€`" numeric(6, 2),
  tags text[],
  details jsonb,
  PRIMARY KEY (tool, "from")
);

COMMENT ON TABLE "loan {history}" IS 'Who''s had what: a < b, {c}';
COMMENT ON COLUMN "loan {history}"."default" IS 'Whether the tool never came back.';

CREATE TABLE visits (
  "at" timestamptz NOT NULL DEFAULT now(),
  "</th>" double precision
);
