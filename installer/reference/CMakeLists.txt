find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

set(written coffer.1 coffer-cli.1)
foreach(program coffer coffer-cli)
    list(APPEND written bash/${program} zsh/_${program} fish/${program}.fish)
endforeach()

add_custom_command(OUTPUT ${written}
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/generate.py
        $<TARGET_FILE:coffer> $<TARGET_FILE:coffer-cli> ${PROJECT_VERSION} ${CMAKE_CURRENT_BINARY_DIR}
    DEPENDS coffer coffer-cli completions.py generate.py helptext.py manual.py coffer.1.in coffer-cli.1.in
    COMMENT "Writing manual pages and shell completions"
    VERBATIM
)
add_custom_target(coffer_reference ALL DEPENDS ${written})
add_dependencies(programs coffer_reference)

set(here ${CMAKE_CURRENT_BINARY_DIR})
install(FILES ${here}/coffer.1 ${here}/coffer-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY ${here}/bash/ DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/bash-completion/completions)
install(DIRECTORY ${here}/zsh/ DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/zsh/site-functions)
install(DIRECTORY ${here}/fish/ DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/fish/vendor_completions.d)
