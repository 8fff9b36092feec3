set(share ${CMAKE_INSTALL_DATAROOTDIR})

function(coffer_install_template template folder file)
    configure_file(${template} ${folder}/${file} @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${folder}/${file} DESTINATION ${share}/${folder} ${ARGN})
endfunction()

# File managers have no common form for an item of their context menu, so each gets its own.
function(coffer_install_action option types names)
    # Outside the system's folders, Dolphin runs only executable ones.
    coffer_install_template(dolphin.desktop.in kio/servicemenus coffer-${option}.desktop
        PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
    coffer_install_template(nemo.action.in nemo/actions coffer-${option}.nemo_action)
    coffer_install_template(pcmanfm.desktop.in file-manager/actions coffer-${option}.desktop)
endfunction()

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS mime.xml)
file(STRINGS mime.xml mimeTypes REGEX "<mime-type ")
list(TRANSFORM mimeTypes REPLACE ".*\"(.+)\".*" "\\1")
list(TRANSFORM mimeTypes REPLACE ".+" "<mediatype>\\0</mediatype>" OUTPUT_VARIABLE mediaTypes)
list(JOIN mediaTypes "\n    " mediaTypes)

set(extractNames "Name=Extract Here\nName[de]=Hier entpacken\nName[ru]=Распаковать здесь")
set(buildNames "Name=Build Archive…\nName[de]=Archiv erstellen …\nName[ru]=Собрать архив…")
coffer_install_action(extract-here "${mimeTypes}" "${extractNames}")
coffer_install_action(build inode/directory "${buildNames}")

coffer_install_template(application.desktop.in applications ${appId}.desktop)
coffer_install_template(metainfo.xml.in metainfo ${appId}.metainfo.xml)
install(FILES mime.xml DESTINATION ${share}/mime/packages RENAME ${appId}.xml)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/coffer.svg
    DESTINATION ${share}/icons/hicolor/scalable/apps RENAME ${appId}.svg)
