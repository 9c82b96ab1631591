\echo Use "ALTER EXTENSION motif UPDATE" to load this file. \quit
