# Gives the NSIS commands that enter Coffer into Explorer, and those that take it out again. The extensions are those of
# the MIME types. Each gets Coffer under "Open with", and as its default only if it has none.
function(coffer_nsis_associations installVariable uninstallVariable)
    file(STRINGS ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../desktop/mime.xml extensions REGEX "<glob pattern=\"\\*")
    list(TRANSFORM extensions REPLACE ".*\"\\*(.+)\".*" "\\1")
    # More often a program's source than a game's file.
    list(REMOVE_ITEM extensions .scm .sv)

    set(install [[
  WriteRegStr SHCTX "Software\Classes\Coffer.Archive" "" "Game archive"
  WriteRegStr SHCTX "Software\Classes\Coffer.Archive\DefaultIcon" "" "$INSTDIR\bin\coffer.exe,0"
  WriteRegStr SHCTX "Software\Classes\Coffer.Archive\shell\open\command" "" '"$INSTDIR\bin\coffer.exe" "%1"'
  WriteRegStr SHCTX "Software\Classes\Directory\shell\Coffer" "" "Build Archive with Coffer"
  WriteRegStr SHCTX "Software\Classes\Directory\shell\Coffer\command" "" '"$INSTDIR\bin\coffer.exe" --build "%1"'
]])
    set(uninstall [[
  DeleteRegKey SHCTX "Software\Classes\Coffer.Archive"
  DeleteRegKey SHCTX "Software\Classes\Directory\shell\Coffer"
]])

    foreach(extension IN LISTS extensions)
        set(key "Software\\Classes\\${extension}")
        set(menuKey "Software\\Classes\\SystemFileAssociations\\${extension}\\shell\\Coffer")
        string(CONFIGURE [[
  WriteRegStr SHCTX "@key@\OpenWithProgids" "Coffer.Archive" ""
  ReadRegStr $0 HKCR "@extension@" ""
  StrCmp $0 "" 0 +2
  WriteRegStr SHCTX "@key@" "" "Coffer.Archive"
  WriteRegStr SHCTX "@menuKey@" "" "Extract Here with Coffer"
  WriteRegStr SHCTX "@menuKey@\command" "" '"$INSTDIR\bin\coffer.exe" --extract-here "%1"'
]] commands @ONLY)
        string(APPEND install "${commands}")
        string(CONFIGURE [[
  DeleteRegValue SHCTX "@key@\OpenWithProgids" "Coffer.Archive"
  ReadRegStr $0 SHCTX "@key@" ""
  StrCmp $0 "Coffer.Archive" 0 +2
  DeleteRegValue SHCTX "@key@" ""
  DeleteRegKey SHCTX "@menuKey@"
]] commands @ONLY)
        string(APPEND uninstall "${commands}")
    endforeach()

    set(tellExplorer "  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'\n")
    set(${installVariable} "${install}${tellExplorer}" PARENT_SCOPE)
    set(${uninstallVariable} "${uninstall}${tellExplorer}" PARENT_SCOPE)
endfunction()
