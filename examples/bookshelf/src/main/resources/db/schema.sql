create sequence book_id;

create table cover (
  id     varchar(36) primary key,
  format varchar(8) not null,
  image  bytea not null
);

create table book (
  id        bigint default nextval('book_id') primary key,
  title     varchar(200) not null,
  author    varchar(100) not null,
  published integer not null,
  summary   varchar(1000) not null,
  cover_id  varchar(36) references cover (id),
  unique (title, author)
);
