target_sources(coffer_core PRIVATE
    csv.cpp csv.h
    sheet.h
    table.h
)
