# What free text on a sheet means. The lists and patterns are Valvewise's own.

# In place of a part or a material, these say that there is none.
none:
  [none, "no", nil, not required, not reqd, not req, not fitted, not applicable, not used, not provided, without, unlined,
   no liner, no lining, bare, "n a", na, "false", kein, keine, ohne, sans, aucun]

# Whether an electrical area classification names an explosive atmosphere.
safe: '\b(non.?haz|not (haz|class)|un-?class|non.?class|safe area|general purpose)'
hazardous: '\b(zone ?(2?[012])|div(ision)?\.? ?[12]|(class|cl\.?) ?(I{1,3}|[123])\b|II ?[ABC]\b|Ex ?[dien]|ATEX|hazardous)'
