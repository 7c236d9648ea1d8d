// Validates each line of standard input with QuickFIX, under the dictionary that the argument names.
#include <iostream>
#include <quickfix/DataDictionary.h>
#include <quickfix/Message.h>

int main(int, char **arguments) {
    const FIX::DataDictionary dictionary{std::string(arguments[1])};
    for (std::string line; std::getline(std::cin, line);) {
        try {
            dictionary.validate(FIX::Message(line, dictionary));
            std::cout << "ok\n";
        } catch (const std::exception &error) {
            std::cout << error.what() << "\n";
        }
    }
}
