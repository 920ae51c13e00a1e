create table account (name varchar(20) primary key, balance tinyint);
insert into account values ('ann', 100), ('bob', 0);
