-- A child run is a fold, or a point of a study, such as modes=5.
alter table run add column point text;
